// @errors: 2322
type Ride = { bike: string; minutes: number };
type Pair = [string, number];

function allPairs(rides: Ride[]): Pair[] {
  return rides
    .map((ride) => [ride.bike, ride.minutes]);
}

function firstPairs(rides: Ride[]): Pair[] {
  return rides
    .map((ride) => [ride.bike, ride.minutes])
    .slice(0, 2);
}
