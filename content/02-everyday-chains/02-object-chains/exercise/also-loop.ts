type Route = 7 | 12 | 40 | "N1";
interface Trip { route: Route; passengers: number }

function passengers(trips: Trip[]) {
  return trips.reduce((sum, trip) => sum + trip.passengers, 0);
}

function totals(trips: Trip[], order: Route[]) {
  const result = new Map<Route, number>();
  for (const route of order) {
    result.set(route, passengers(trips.filter((trip) => trip.route === route)));
  }
  return result;
}
