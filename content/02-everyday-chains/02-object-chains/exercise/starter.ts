type Route = 7 | 12 | 40 | "N1";
interface Trip { route: Route; passengers: number }

function passengers(trips: Trip[]) {
  return trips.reduce((sum, trip) => sum + trip.passengers, 0);
}

function totals(trips: Trip[], order: Route[]) {
  const groups = Object.groupBy(trips, ({ route }) => route);

  const pairs = Object
    .entries(groups)
    .map(([route, group]) => [route, passengers(group)] as const);

  return new Map(pairs);
}

const trips: Trip[] = [
  { route: "N1", passengers: 4 },
  { route: 12, passengers: 30 },
  { route: 7, passengers: 18 },
  { route: 12, passengers: 25 },
];

console.log(totals(trips, ["N1", 40, 12, 7]));
