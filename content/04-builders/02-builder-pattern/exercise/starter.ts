interface Line {
  item: string;
  quantity: number;
}

class Basket {
  constructor(readonly lines: Line[]) {}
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
    return new Basket(this.#lines);
  }
}

const builder = new BasketBuilder();

const monday = builder
  .add("tea", 2)
  .build();

const friday = builder
  .add("tea")
  .add("jam")
  .build();

console.log(monday.lines);
