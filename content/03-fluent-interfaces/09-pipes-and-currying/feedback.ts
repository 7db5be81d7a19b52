class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<R>(step: (value: T) => R): Pipe<R> {
    return new Pipe(step(this.value));
  }
}

const total = (prices: number[]) =>
  prices.reduce((sum, price) => sum + price, 0);
const percentages = (prices: number[], sum: number) =>
  prices.map((price) => (100 * price) / sum);

const order = [12, 30, 8];

const chained = new Pipe(order)
  .pipe((prices) => ({ prices, sum: total(prices) }))
  .pipe((both) => percentages(both.prices, both.sum))
  .value;

const sum = total(order);
const named = percentages(order, sum);

console.log(chained, named);
