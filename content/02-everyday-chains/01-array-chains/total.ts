const trips = [
  { place: "Coast", kmPerDay: [8, 11] },
  { place: "Moor", kmPerDay: [] },
  { place: "Hills", kmPerDay: [5, 7, 6] },
];

const total = trips
  .flatMap((trip) => trip.kmPerDay)
  .reduce((sum, km) => sum + km, 0);

console.log(total);
