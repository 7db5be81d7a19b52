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

const reader = new Reader();
reader.column("port", String);
reader.column("kg", Number);

const kg = reader
  .read("Hull,340")
  .kg;
