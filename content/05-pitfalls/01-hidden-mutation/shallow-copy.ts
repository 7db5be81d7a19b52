const races = [
  { day: 3, laps: [80, 76, 75] },
  { day: 10, laps: [78, 71, 69] },
];

const lastLapFirst = races
  .toSorted((a, b) => b.day - a.day)
  .at(0)
  ?.laps
  .reverse()
  .join(", ");

console.log(lastLapFirst);
console.log(races[1].laps[0]);
