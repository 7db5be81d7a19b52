// @errors: 18047
const laps = ["71.4", "retired", "68.9"];

const times = laps
  .map((lap) => Number(lap) || null)
  .filter((time) => time)
  .map((time) => `${time.toFixed()} s`);

console.log(times);
