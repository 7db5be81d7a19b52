type Parse<V> = (cell: string) => V;

class Reader<Row = {}> {
  #columns = new Map<string, Parse<unknown>>();

  column<K extends string, V>(
    name: K,
    parse: Parse<V>,
  ): asserts this is Reader<Row & Record<K, V>> {
    this.#columns.set(name, parse);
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

const reader: Reader = new Reader();
reader.column("port", String);
reader.column("kg", Number);

const kg = reader
  .read("Hull,340")
  .kg;
