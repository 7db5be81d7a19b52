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
  let sum = 0;
  for (const sale of sales) if (sale.paid) for (const item of sale.items) sum += amount(item);
  return sum;
}

function topItems(sales: Sale[], count: number): string[] {
  return sales
    .filter((sale) => sale.paid)
    .flatMap((sale) => sale.items)
    .toSorted((a, b) => amount(b) - amount(a))
    .slice(0, count)
    .map((item) => `${item.product}: ${amount(item)}`);
}
