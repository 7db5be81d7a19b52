interface Customer { name: string; country: string }
interface Line { item: string; quantity: number }
interface Order { customer: Customer; lines: Line[]; gift: boolean }

type Step = (builder: OrderBuilder) => OrderBuilder;

class OrderBuilder {
  constructor(private readonly data: Order) {}

  shipTo(country: string) {
    return this.#change((order) => { order.customer.country = country; });
  }
  withLine(item: string, quantity = 1) {
    return this.#change((order) => { order.lines.push({ item, quantity }); });
  }
  asGift() {
    return this.#change((order) => { order.gift = true; });
  }
  apply(step: Step) {
    return step(this);
  }
  #change(edit: (order: Order) => void) {
    const order = this.build();
    edit(order);
    return new OrderBuilder(order);
  }
  build(): Order {
    return structuredClone(this.data);
  }
}

function anOrder() {
  return new OrderBuilder({
    customer: { name: "Test customer", country: "FR" },
    lines: [{ item: "notebook", quantity: 1 }],
    gift: false,
  });
}
