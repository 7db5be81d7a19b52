// @errors: 18047
const laps = ["71", "out", "68"];

const gaps = laps
  .map((lap) => Number(lap) || null)
  .filter((time) => time)
  .map((time) => time - 65);

console.log(gaps);
