interface Line {
  item: string;
  quantity: number;
}

class Basket {
  constructor(readonly lines: readonly Readonly<Line>[]) {}

  static builder() {
    lines.length = 0;
    return new BasketBuilder();
  }
}

const lines: Line[] = [];

class BasketBuilder {
  #lines = lines;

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
    return new Basket(this.#lines.map((line) => ({ ...line })));
  }
}
