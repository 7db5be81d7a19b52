const trails = [
  { name: "Ridge", km: 12, open: true },
  { name: "Lake", km: 4, open: false },
  { name: "Forest", km: 9, open: true },
  { name: "River", km: 6, open: true },
];

const shortest = trails
  .toSorted((a, b) => a.km - b.km)
  .slice(0, 2)
  .filter((trail) => trail.open)
  .map((trail) => trail.name);

console.log(shortest);
