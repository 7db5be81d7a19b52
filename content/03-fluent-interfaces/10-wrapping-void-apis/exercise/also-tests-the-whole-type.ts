class SpinBox {
  #min = 0;
  #max = 100;
  #value = 0;

  setRange(min: number, max: number): void {
    this.#min = min;
    this.#max = max;
    this.setValue(this.#value);
  }
  setValue(value: number): void {
    this.#value = Math.min(this.#max, Math.max(this.#min, value));
  }
  stepUp(): void {
    this.setValue(this.#value + 1);
  }
  getValue(): number {
    return this.#value;
  }
  isAtMax(): boolean {
    return this.#value === this.#max;
  }
}

type Chained<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R
    ? (...args: A) => [R] extends [void] ? Chained<T> : R
    : T[K];
};

function chain<T extends object>(target: T): Chained<T> {
  const wrapper = new Proxy(target, {
    get(_, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(target, args);
        return result === undefined ? wrapper : result;
      };
    },
  }) as Chained<T>;
  return wrapper;
}
