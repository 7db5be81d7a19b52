// @pitfalls: mutates-source
const laps = [71.4, 68.9, 70.2];

const podium = laps
  .sort((a, b) => a - b)
  .slice(0, 2)
  .map((lap) => `${lap}s`)
  .join(" and ");

console.log("Fastest:", podium);
console.log("First lap:", laps[0]);
