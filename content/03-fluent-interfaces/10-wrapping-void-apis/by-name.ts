// @errors: 2554
// @throws
class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
}

type Args<F> = F extends (...args: infer A) => void ? A : never;

class Editor<T> {
  constructor(readonly target: T) {}

  loose(name: string, ...args: unknown[]): this {
    (this.target as any)[name](...args);
    return this;
  }
  call<K extends keyof T & string>(name: K, ...args: Args<T[K]>) {
    return this.loose(name, ...args);
  }
}

new Editor(new Menu())
  .call("addItem", "Undo")
  .call("addItem");

new Editor(new Menu())
  .loose("addItem")
  .loose("addItme", "Undo");
