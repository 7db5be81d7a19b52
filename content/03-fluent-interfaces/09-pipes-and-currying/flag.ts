class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<R>(step: (value: T) => R): Pipe<R> {
    return new Pipe(step(this.value));
  }
}

function addDelivery(prices: number[]) {
  const isSmallOrder = prices.length < 3;
  if (isSmallOrder) prices.push(5);
  return isSmallOrder;
}

const saved = new Pipe([12, 30])
  .pipe(addDelivery)
  .pipe(JSON.stringify)
  .value;

console.log(saved);
