// @errors: 18047
const laps = ["71.4", "out", "68.9"];

const times = laps
  .map((lap) => Number(lap) || null)
  .filter((time) => time)
  .map((time) => time.toFixed());

console.log(times);
