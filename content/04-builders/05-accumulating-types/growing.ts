// @errors: 2339
class Reader<Row = {}> {
  #columns: [string, (cell: string) => unknown][] = [];

  column<K extends string, V>(name: K, parse: (cell: string) => V) {
    this.#columns.push([name, parse]);
    return this as Reader<Row & Record<K, V>>;
  }
  read(line: string) {
    const cells = line.split(",");
    return Object.fromEntries(
      this.#columns.map(([name, f], i) => [name, f(cells[i])]),
    ) as Row;
  }
}

const crate = new Reader()
  .column("port", String)
  .column("kg", Number)
  .read("Hull,340");

console.log(crate.kg / 1000, crate.prot);

let heading = "port";

new Reader()
  .column(heading, String)
  .read("Hull")
  .prot;
