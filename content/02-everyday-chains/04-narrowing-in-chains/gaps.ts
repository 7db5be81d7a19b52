// @errors: 18047
// @pitfalls: boolean-filter
const readings = [3, null, 0, -2];

const labels = readings
  .filter(Boolean)
  .map((degrees) => degrees.toFixed(1));

console.log(labels.length);
