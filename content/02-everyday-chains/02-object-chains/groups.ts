type Deck = "upper" | "lower" | "car";
interface Booking { deck: Deck; seats: number }

const bookings: Booking[] = [
  { deck: "lower", seats: 2 },
  { deck: "upper", seats: 4 },
  { deck: "lower", seats: 1 },
];

const byDeck = Object.groupBy(bookings, ({ deck }) => deck);

const totals = Object
  .entries(byDeck)
  .map(([deck, group]) => {
    const seats = group.reduce((sum, b) => sum + b.seats, 0);
    return `${deck}: ${seats}`;
  });

console.log(totals);
console.log(byDeck.car);
console.log((byDeck.car ?? []).length);
