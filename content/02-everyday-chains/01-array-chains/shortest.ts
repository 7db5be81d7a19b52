const trails = [
  { name: "Ridge", km: 12, open: true },
  { name: "Lake", km: 4, open: false },
  { name: "Forest", km: 9, open: true },
  { name: "River", km: 6, open: true },
];

const openTrails = [];
for (const trail of trails) {
  if (trail.open) openTrails.push(trail);
}
openTrails.sort((a, b) => a.km - b.km);
const names = [];
for (let i = 0; i < 2 && i < openTrails.length; i++) {
  names.push(openTrails[i].name);
}

const shortest = trails
  .filter((trail) => trail.open)
  .toSorted((a, b) => a.km - b.km)
  .slice(0, 2)
  .map((trail) => trail.name);

console.log(names, shortest);
