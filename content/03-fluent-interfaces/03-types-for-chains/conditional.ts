type NotNull<T> = T extends null ? never : T;

class Table<Row> {
  constructor(readonly rows: Row[]) {}

  dropNulls(): Table<NotNull<Row>> {
    const kept = this.rows.filter((row) => row !== null);
    return new Table(kept as NotNull<Row>[]);
  }
}

const delays = new Table([5, null, 12])
  .dropNulls();
