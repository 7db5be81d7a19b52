type Route = 7 | 12 | 40 | "N1";
interface Trip { route: Route; passengers: number }

function passengers(trips: Trip[]) {
  return trips.reduce((sum, trip) => sum + trip.passengers, 0);
}

function totals(trips: Trip[], order: Route[]) {
  const result = new Map(order.map((route) => [route, 0]));
  for (const trip of trips) {
    result.set(trip.route, (result.get(trip.route) ?? 0) + trip.passengers);
  }
  return result;
}
