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

function readWeight(unit: "kg" | "lb", line: string) {
  return new Reader()
    .column(unit, Number)
    .read(line);
}

const crate = readWeight("lb", "750");

console.log(crate.kg / 1000);
