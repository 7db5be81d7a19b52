interface Customer { name: string; country: string }
interface Line { item: string; quantity: number }
interface Order { customer: Customer; lines: Line[]; gift: boolean }

type Step = (builder: OrderBuilder) => OrderBuilder;

class OrderBuilder {
  constructor(private readonly data: Order) {}

  shipTo(country: string) {
    this.data.customer.country = country;
    return this;
  }
  withLine(item: string, quantity = 1) {
    this.data.lines.push({ item, quantity });
    return this;
  }
  asGift() {
    this.data.gift = true;
    return this;
  }
  apply(step: Step) {
    return step(this);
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
