const readings = [3, 5, 1];

const label = readings
  .find((degrees) => degrees < 0)
  ?.toFixed(1);

console.log(label ?? "No frost");
