type Limit = number | undefined;

class Axis {
  #min: Limit = 0;

  min(): Limit;
  min(value: Limit): this;
  min(...args: [] | [Limit]) {
    if (args.length === 0) return this.#min;
    this.#min = args[0];
    return this;
  }
}

const axis = new Axis();

axis
  .min(20)
  .min(undefined);

console.log(axis.min());
