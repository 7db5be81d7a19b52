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

type Method = (...args: never[]) => unknown;
type Link<T, F extends Method> = ReturnType<F> extends void ? (...args: Parameters<F>) => Fluent<T> : F;
type Fluent<T> = { [K in keyof T as T[K] extends Method ? K : never]: Link<T, Extract<T[K], Method>> };

export function chain<T extends object>(target: T): Fluent<T> {
  const links: Record<string, unknown> = {};
  for (let owner = target; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value !== "function" || Object.hasOwn(links, name)) continue;
      links[name] = (...args: unknown[]) => {
        const result: unknown = Reflect.apply(value, target, args);
        return typeof result === "undefined" ? links : result;
      };
    }
  }
  return links as Fluent<T>;
}
