// @errors: 2345
type Flat<T> = { [P in keyof T]: T[P] } & {};
type Unused<K, Row> = K extends keyof Row ? "a new name" : K;

class Reader<Row = {}> {
  #columns: [string, (cell: string) => unknown][] = [];

  column<K extends string, V>(
    name: Unused<K, Row>,
    parse: (cell: string) => V,
  ) {
    this.#columns.push([name, parse]);
    return this as Reader<Flat<Row & Record<K, V>>>;
  }
}

const manifest = new Reader()
  .column("port", String)
  .column("kg", Number)
  .column("chilled", (cell) => cell === "yes");

new Reader()
  .column("kg", Number)
  .column("kg", String);
