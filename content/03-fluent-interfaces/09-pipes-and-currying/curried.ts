function addFee(fee: number) {
  return (prices: number[]) => prices.map((price) => price + fee);
}

const addTwo = addFee(2);
console.log(addTwo([12, 30]));
console.log(addFee(2)([12, 30]));

function pipe<A, B, C>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
): C {
  return second(first(value));
}

const total = (prices: number[]) =>
  prices.reduce((sum, price) => sum + price, 0);

const bill = pipe(
  [12, 30, 8],
  addFee(2),
  total,
);
