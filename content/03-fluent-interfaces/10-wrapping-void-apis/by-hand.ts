class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
  addDivider(): void { this.#rows.push("---"); }
  render(): string { return this.#rows.join(" | "); }
}

class MenuChain {
  constructor(readonly target: Menu) {}

  addItem(label: string): this {
    this.target.addItem(label);
    return this;
  }
  tap(action: (menu: Menu) => void): this {
    action(this.target);
    return this;
  }
}

const text = new MenuChain(new Menu())
  .addItem("Undo")
  .tap((menu) => menu.addDivider())
  .target
  .render();
