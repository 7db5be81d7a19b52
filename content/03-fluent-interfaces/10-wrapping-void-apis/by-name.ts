// @errors: 2554
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
}

type Args<F> = F extends (...args: infer A) => unknown ? A : never;

class Editor<T> {
  constructor(readonly target: T) {}

  call<K extends keyof T>(name: K, ...args: Args<T[K]>): this {
    (this.target as any)[name](...args);
    return this;
  }
}

new Editor(new Menu())
  .call("addItem", "Undo")
  .call("addItem");
