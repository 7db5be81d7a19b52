const sailings = [
  { hour: 9, passengers: 80 },
  { hour: 12, passengers: 35 },
  { hour: 17, passengers: 140 },
];

const pairs = sailings
  .toSorted((a, b) => b.passengers - a.passengers)
  .map(({ hour, passengers }) => [hour, passengers] as const);

const busiestFirst = Object.fromEntries(pairs);

console.log(Object.keys(busiestFirst));
