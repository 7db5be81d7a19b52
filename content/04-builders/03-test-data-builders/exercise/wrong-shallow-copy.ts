interface Customer { name: string; country: string }
interface Line { item: string; quantity: number }
interface Order { customer: Customer; lines: Line[]; gift: boolean }

type Step = (builder: OrderBuilder) => OrderBuilder;

class OrderBuilder {
  constructor(private readonly data: Order) {}

  shipTo(country: string) {
    const customer = { ...this.data.customer, country };
    return new OrderBuilder({ ...this.data, customer });
  }
  withLine(item: string, quantity = 1) {
    const lines = [...this.data.lines, { item, quantity }];
    return new OrderBuilder({ ...this.data, lines });
  }
  asGift() {
    return new OrderBuilder({ ...this.data, gift: true });
  }
  apply(step: Step) {
    return step(this);
  }
  build(): Order {
    return { ...this.data };
  }
}

function anOrder() {
  return new OrderBuilder({
    customer: { name: "Test customer", country: "FR" },
    lines: [{ item: "notebook", quantity: 1 }],
    gift: false,
  });
}
