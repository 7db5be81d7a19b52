const readings = [3, null, 0, -2];

const labels = readings
  .filter((degrees) => degrees !== null)
  .map((degrees) => degrees.toFixed(1));

console.log(labels);

const frosts = readings
  .filter((degrees) => degrees !== null)
  .filter((degrees) => degrees < 0)
  .map((degrees) => degrees.toFixed(1));

console.log(frosts);
