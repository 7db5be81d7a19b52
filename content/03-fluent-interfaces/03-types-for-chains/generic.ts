class Table<Row> {
  constructor(readonly rows: Row[]) {}

  map<Next>(change: (row: Row) => Next): Table<Next> {
    return new Table(this.rows.map((row) => change(row)));
  }
}

const lengths = new Table(["York", "Leeds"])
  .map((town) => town.length)
  .map((length) => length > 4);
