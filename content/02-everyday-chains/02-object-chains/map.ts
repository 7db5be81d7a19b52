type Hour = 9 | 12 | 17;
interface Booking { hour: Hour; seats: number }

const bookings: Booking[] = [
  { hour: 9, seats: 2 },
  { hour: 17, seats: 4 },
  { hour: 9, seats: 1 },
];

const byHour = Map.groupBy(bookings, ({ hour }) => hour);

const pairs = Array
  .from(byHour)
  .map(([hour, group]) => {
    const seats = group.reduce((sum, b) => sum + b.seats, 0);
    return [hour, seats] as const;
  })
  .toSorted((a, b) => b[1] - a[1]);

const busiestFirst = new Map(pairs);

console.log(busiestFirst);
console.log(busiestFirst.get(12));
console.log(JSON.stringify(busiestFirst));
