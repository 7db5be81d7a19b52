class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
  addDivider(): void { this.#rows.push("---"); }
  render(): string { return this.#rows.join(" | "); }
}

class MenuChain {
  constructor(readonly menu: Menu) {}

  addItem(label: string): this {
    this.menu.addItem(label);
    return this;
  }
  tap(action: (menu: Menu) => void): this {
    action(this.menu);
    return this;
  }
}

const menu = new MenuChain(new Menu())
  .addItem("Undo")
  .tap((menu) => menu.addDivider())
  .addItem("Cut")
  .menu;
