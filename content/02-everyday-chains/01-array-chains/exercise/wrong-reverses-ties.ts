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
    .toSorted((a, b) => amount(a) - amount(b))
    .toReversed()
    .slice(0, count)
    .map((item) => `${item.product}: ${amount(item)}`);
}
