interface Item {
  product: string;
  price: number;
  quantity: number;
}
interface Sale {
  paid: boolean;
  items: Item[];
}

const amount = (item: Item) => item.price * item.quantity;

function revenue(sales: Sale[]): number {
  return sales
    .filter((sale) => sale.paid)
    .flatMap((sale) => sale.items)
    .reduce((sum, item) => sum + amount(item), 0);
}

function topItems(sales: Sale[], count: number): string[] {
  return sales
    .filter((sale) => sale.paid)
    .flatMap((sale) => sale.items)
    .toSorted((a, b) => amount(b) - amount(a))
    .slice(0, count)
    .map((item) => `${item.product}: ${amount(item)}`);
}

const pens = { product: "Pen", price: 3, quantity: 3 };
const lamps = { product: "Lamp", price: 30, quantity: 2 };
const sofa = { product: "Sofa", price: 900, quantity: 1 };
const mugs = { product: "Mug", price: 8, quantity: 10 };
const today = [
  { paid: true, items: [pens, lamps] },
  { paid: false, items: [sofa] },
  { paid: true, items: [mugs] },
];

console.log(revenue(today));
console.log(topItems(today, 2));
