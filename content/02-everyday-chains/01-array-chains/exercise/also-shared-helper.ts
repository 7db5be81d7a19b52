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

const paidItems = (sales: Sale[]) => sales.flatMap((sale) => (sale.paid ? sale.items : []));

const revenue = (sales: Sale[]) => paidItems(sales).reduce((sum, item) => sum + amount(item), 0);

const topItems = (sales: Sale[], count: number) =>
  paidItems(sales)
    .sort((a, b) => amount(b) - amount(a))
    .slice(0, count)
    .map((item) => `${item.product}: ${amount(item)}`);
