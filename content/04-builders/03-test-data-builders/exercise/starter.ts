interface Customer { name: string; country: string }
interface Line { item: string; quantity: number }
interface Order { customer: Customer; lines: Line[]; gift: boolean }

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
  build(): Order {
    return this.data;
  }
}

function anOrder() {
  return new OrderBuilder({
    customer: { name: "Test customer", country: "FR" },
    lines: [{ item: "notebook", quantity: 1 }],
    gift: false,
  });
}

const abroad = anOrder().shipTo("JP");

const gift = abroad
  .asGift()
  .build();

const large = abroad
  .withLine("pencil", 50)
  .build();

console.log(gift);
console.log(large);
