const fares = { adult: 12, child: 6, infant: 0 };

const pairs = Object
  .entries(fares)
  .map(([ticket, price]) => [ticket, price * 2] as const);

const returnFares = Object.fromEntries(pairs);

console.log(returnFares.adult + returnFares.children);
