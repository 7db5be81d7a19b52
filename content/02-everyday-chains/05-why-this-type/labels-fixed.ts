type Pair = [string, number];

const rides = [
  { bike: "tandem", minutes: 45 },
  { bike: "cargo", minutes: 12 },
  { bike: "city", minutes: 30 },
];

const names = rides
  .map((ride): Pair => [ride.bike, ride.minutes])
  .slice(0, 2)
  .map((pair) => pair[0].toUpperCase());

console.log(names);
