class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<A extends unknown[], R>(
    step: (value: T, ...args: A) => R,
    ...args: A
  ): Pipe<R> {
    return new Pipe(step(this.value, ...args));
  }
}

const addFee = (prices: number[], fee: number) =>
  prices.map((price) => price + fee);

const prices = new Pipe([12, 30, 8])
  .pipe(addFee, 2)
  .value;
