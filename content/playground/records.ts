// Click a link in the inspector to see where each order went.
const orders = [
  { id: 1, shop: "north", total: 40, paid: true },
  { id: 2, shop: "south", total: 15, paid: false },
  { id: 3, shop: "north", total: 70, paid: true },
  { id: 4, shop: "east", total: 25, paid: true },
];

const bestTwo = orders
  .filter((order) => order.paid)
  .map((order) => ({ ...order, tax: order.total / 5 }))
  .toSorted((a, b) => b.total - a.total)
  .slice(0, 2)
  .reduce((sum, order) => sum + order.total + order.tax, 0);

console.log(bestTwo);
