// @throws
type Limit = number | undefined; // undefined: fit the data

class Axis {
  #min: Limit = 10;
  #max: Limit = 90;

  min(): Limit;
  min(value: Limit): this;
  min(value?: Limit) {
    if (value === undefined) return this.#min;
    this.#min = value;
    return this;
  }

  max(): Limit;
  max(value: Limit): this;
  max(...args: [] | [Limit]) {
    if (args.length === 0) return this.#max;
    this.#max = args[0];
    return this;
  }
}

new Axis()
  .max(undefined)
  .min(undefined)
  .max(50);
