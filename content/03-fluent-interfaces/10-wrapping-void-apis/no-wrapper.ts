// From a toolkit: you cannot edit this class.
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
  addDivider(): void { this.#rows.push("---"); }
  render(): string { return this.#rows.join(" | "); }
}

const app = { toolbar: { contextMenu: new Menu() } };

{
  const m = app.toolbar.contextMenu;
  m.addItem("Undo");
  m.addDivider();
}

function addItems(menu: Menu, ...labels: string[]): void {
  for (const label of labels) menu.addItem(label);
}
addItems(app.toolbar.contextMenu, "Cut", "Copy", "Paste");

console.log(app.toolbar.contextMenu.render());
