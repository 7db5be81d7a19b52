class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
  addDivider(): void { this.#rows.push("---"); }
  render(): string { return this.#rows.join(" | "); }
}

type Chained<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => unknown
    ? (...args: A) => Chained<T>
    : T[K];
};

function chain<T extends object>(target: T): Chained<T> {
  const wrapper = new Proxy(target, {
    get(_, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        member.apply(target, args);
        return wrapper;
      };
    },
  }) as Chained<T>;
  return wrapper;
}

const result = chain(new Menu())
  .addItem("Undo")
  .addDivider()
  .render();
