// @throws
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
}

class Editor {
  constructor(readonly target: any) {}

  call(name: string, ...args: unknown[]): this {
    this.target[name](...args);
    return this;
  }
}

new Editor(new Menu())
  .call("addItem", "Undo")
  .call("addItem")
  .call("addItme", "Cut");
