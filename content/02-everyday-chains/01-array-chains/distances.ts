// @pitfalls: default-sort
const distances = [9, 12, 4, 100];

const firstThree = distances
  .toSorted()
  .slice(0, 3);

console.log(firstThree);

const shortestThree = distances
  .toSorted((a, b) => a - b)
  .slice(0, 3);

console.log(shortestThree);
