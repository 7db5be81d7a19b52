const parse = (text: string) => text.split(" ").map(Number);
const addFee = (prices: number[], fee: number) =>
  prices.map((price) => price + fee);
const total = (prices: number[]) =>
  prices.reduce((sum, price) => sum + price, 0);

const nested = total(addFee(parse("12 30 8"), 2));

class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<R>(step: (value: T) => R): Pipe<R> {
    return new Pipe(step(this.value));
  }
}

const chained = new Pipe("12 30 8")
  .pipe(parse)
  .pipe((prices) => addFee(prices, 2))
  .pipe(total)
  .value;

console.log(nested, chained);
