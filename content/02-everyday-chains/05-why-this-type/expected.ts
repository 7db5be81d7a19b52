// @errors: 2322
type Pair = [string, number];

const rides = [
  { bike: "tandem", minutes: 45 },
  { bike: "cargo", minutes: 12 },
];

const allPairs: Pair[] = rides
  .map((ride) => [ride.bike, ride.minutes]);

const firstPairs: Pair[] = rides
  .map((ride) => [ride.bike, ride.minutes])
  .slice(0, 2);
