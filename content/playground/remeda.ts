import * as R from "remeda";

const walks = [
  { name: "Ridge", km: 14 },
  { name: "Lake", km: 5 },
  { name: "Moor", km: 19 },
  { name: "Wood", km: 8 },
];

// Add R.take(2) after the map. Remeda then passes one item at a
// time through those stages, so there is no list between them.
const shortWalks = R.pipe(
  walks,
  R.sortBy((walk) => walk.km),
  R.filter((walk) => walk.km < 15),
  R.map((walk) => walk.name),
  R.join(", "),
);

console.log(shortWalks);
