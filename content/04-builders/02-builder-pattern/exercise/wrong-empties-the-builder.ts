interface Line {
  item: string;
  quantity: number;
}

class Basket {
  constructor(readonly lines: readonly Readonly<Line>[]) {}

  static builder() {
    return new BasketBuilder();
  }
}

class BasketBuilder {
  #lines: Line[] = [];

  add(item: string, quantity = 1) {
    const line = this.#lines.find((each) => each.item === item);
    if (line) line.quantity += quantity;
    else this.#lines.push({ item, quantity });
    return this;
  }

  build() {
    if (this.#lines.length === 0) {
      throw new Error("The basket is empty");
    }
    return new Basket(this.#lines.splice(0));
  }
}

const builder = Basket.builder();

const monday = builder
  .add("tea", 2)
  .build();

const friday = builder
  .add("tea")
  .add("jam")
  .build();

console.log(monday.lines);
