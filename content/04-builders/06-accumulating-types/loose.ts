// @errors: 18046
type Parse<V> = (cell: string) => V;

class Reader {
  #columns = new Map<string, Parse<unknown>>();

  column(name: string, parse: Parse<unknown>) {
    this.#columns.set(name, parse);
    return this;
  }
  read(line: string) {
    const cells = line.split(",");
    const row: Record<string, unknown> = {};
    for (const [name, parse] of this.#columns) {
      row[name] = parse(cells.shift() ?? "");
    }
    return row;
  }
}

const crate = new Reader()
  .column("port", String)
  .column("kg", Number)
  .read("Hull,340");

console.log(crate.kg / 1000);
console.log(crate.prot);
