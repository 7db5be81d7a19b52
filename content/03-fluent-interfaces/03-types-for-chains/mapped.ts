type Numbers<Row> = { [Key in keyof Row]: number };

class Form<Row extends object> {
  constructor(readonly values: Row) {}

  toNumbers(): Form<Numbers<Row>> {
    return new Form({ ...this.values } as Numbers<Row>);
  }
}

const party = new Form({ adults: "2", children: "1" })
  .toNumbers()
  .values;

console.log(party.adults + party.children);
