// @throws
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
}

try {
  new Proxy(new Menu(), {})
    .addItem("Undo");
} catch {
  // Carry on, to try a Map as well.
}

new Proxy(new Map<string, string>(), {})
  .set("Ctrl+Z", "Undo");
