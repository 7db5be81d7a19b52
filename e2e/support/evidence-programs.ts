export const ORDERS = `const orders = [
  { id: 1, customer: "north", total: 40, paid: true },
  { id: 2, customer: "south", total: 15, paid: false },
  { id: 3, customer: "north", total: 70, paid: true },
  { id: 4, customer: "east", total: 25, paid: true },
];
const takings = orders
  .filter((o) => o.paid)
  .map((o) => ({ ...o, tax: o.total * 0.2 }))
  .toSorted((a, b) => b.total - a.total)
  .slice(0, 2)
  .reduce((sum, o) => sum + o.total + o.tax, 0);
`;

export const ITERATOR = `function* count() { for (let n = 1; ; n++) yield n; }
const odd = count()
  .filter((n) => n % 2 === 1)
  .take(2)
  .toArray();
`;

export const PROMISE = `const text = await Promise.resolve(2)
  .then((n): number => { throw new Error("no " + n); })
  .then((n) => n + 1)
  .catch(() => "saved");
`;

export const STREAM = `import { filter, map, of } from "rxjs";
const tens = of(1, 2, 3, 4).pipe(
  filter((n) => n % 2 === 0),
  map((n) => n * 10),
);
tens.subscribe(() => {});
`;

export const EVERY_KIND = ORDERS + ITERATOR + PROMISE + STREAM;
