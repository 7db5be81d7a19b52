// @pitfalls: mutates-source
// Seconds, in the order in which the laps were run.
const laps = [78, 71, 74, 69];

const fastest = laps
  .sort((a, b) => a - b)
  .slice(0, 2)
  .join(" and ");

console.log("Fastest laps:", fastest);
console.log("Opening lap:", laps[0]);
