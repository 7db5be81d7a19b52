const fares = { adult: 12, child: 6, infant: 0 };

const byLoop: { [ticket: string]: number } = {};
for (const [ticket, price] of Object.entries(fares)) {
  if (price > 0) byLoop[ticket] = price * 2;
}

const pairs = Object
  .entries(fares)
  .filter(([, price]) => price > 0)
  .map(([ticket, price]) => [ticket, price * 2] as const);

const returnFares = Object.fromEntries(pairs);

console.log(returnFares);
