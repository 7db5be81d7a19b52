// @errors: 18046
class Reader {
  #columns: [string, (cell: string) => unknown][] = [];

  column(name: string, parse: (cell: string) => unknown) {
    this.#columns.push([name, parse]);
    return this;
  }
  read(line: string): Record<string, unknown> {
    const cells = line.split(",");
    return Object.fromEntries(
      this.#columns.map(([name, f], i) => [name, f(cells[i])]),
    );
  }
}

const crate = new Reader()
  .column("port", String)
  .column("kg", Number)
  .read("Hull,340");

console.log(crate.kg / 1000, crate.prot);
