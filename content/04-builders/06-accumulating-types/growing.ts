// @errors: 2339
type Parse<V> = (cell: string) => V;

class Reader<Row = {}> {
  #columns = new Map<string, Parse<unknown>>();

  column<K extends string, V>(name: K, parse: Parse<V>) {
    this.#columns.set(name, parse);
    return this as Reader<Row & Record<K, V>>;
  }
  read(line: string) {
    const cells = line.split(",");
    const row: Record<string, unknown> = {};
    for (const [name, parse] of this.#columns) {
      row[name] = parse(cells.shift() ?? "");
    }
    return row as Row;
  }
}

const crate = new Reader()
  .column("port", String)
  .column("kg", Number)
  .read("Hull,340");

console.log(crate.kg / 1000);
console.log(crate.prot);
