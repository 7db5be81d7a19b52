type Route = 7 | 12 | 40 | "N1";
interface Trip { route: Route; passengers: number }

function passengers(trips: Trip[]) {
  return trips.reduce((sum, trip) => sum + trip.passengers, 0);
}

function totals(trips: Trip[], order: Route[]) {
  const groups = Map.groupBy(trips, ({ route }) => route);

  const pairs = Array
    .from(groups)
    .filter(([route]) => order.includes(route))
    .toSorted(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([route, group]) => [route, passengers(group)] as const);

  return new Map(pairs);
}
