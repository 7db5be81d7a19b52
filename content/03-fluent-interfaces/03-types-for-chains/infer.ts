type ItemOf<T> = T extends (infer Item)[] ? Item : T;

class Table<Row> {
  constructor(readonly rows: Row[]) {}

  flat(): Table<ItemOf<Row>> {
    return new Table(this.rows.flat() as ItemOf<Row>[]);
  }
}

const stops = new Table([["York", "Hull"], ["Bath"]])
  .flat()
  .flat();
