type Limit = number | undefined;

class Axis {
  #min: Limit = 0;

  min(): Limit;
  min(value: Limit): this;
  min(value?: Limit) {
    if (value === undefined) return this.#min;
    this.#min = value;
    return this;
  }
}

const axis = new Axis();

axis
  .min(20)
  .min(undefined);

console.log(axis.min());
