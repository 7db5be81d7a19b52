const laps = [78, 71, 74, 69];

const fastest = laps
  .toSorted((a, b) => a - b)
  .slice(0, 2);

const underTarget = laps
  .filter((seconds) => seconds < 75)
  .sort((a, b) => a - b);

console.log(fastest, underTarget);
console.log("Opening lap:", laps[0]);
