type Numbers<Row> = { [Key in keyof Row]: number };

class Form<Row extends object> {
  constructor(readonly values: Row) {}

  toNumbers(): Form<Numbers<Row>> {
    const numbers = {} as Numbers<Row>;
    for (const key in this.values) {
      numbers[key] = Number(this.values[key]);
    }
    return new Form(numbers);
  }
}

const party = new Form({ adults: "2", children: "1" })
  .toNumbers()
  .values;

console.log(party.adults + party.children);
