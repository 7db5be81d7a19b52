// @errors: 2345
type Parse<V> = (cell: string) => V;
type Flat<T> = { [P in keyof T]: T[P] } & {};
type Unused<K, Row> = K extends keyof Row ? "a new name" : K;

class Reader<Row = {}> {
  #columns = new Map<string, Parse<unknown>>();

  column<K extends string, V>(
    name: Unused<K, Row>,
    parse: Parse<V>,
  ) {
    this.#columns.set(name, parse);
    return this as Reader<Flat<Row & Record<K, V>>>;
  }
}

const crates = new Reader()
  .column("port", String)
  .column("kg", Number)
  .column("chilled", (cell) => cell === "yes");

new Reader()
  .column("kg", Number)
  .column("kg", String);
