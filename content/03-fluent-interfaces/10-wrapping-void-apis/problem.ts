// @errors: 2339
// @pitfalls: void-link
// @throws
// From a library: you cannot edit this class.
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
  addDivider(): void { this.#rows.push("---"); }
  render(): string { return this.#rows.join(" | "); }
}

new Menu()
  .addItem("Undo")
  .addDivider();
