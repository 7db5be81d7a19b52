class Series {
  constructor(readonly name: string) {}

  named(name: string): this {
    const blank = Object.create(Object.getPrototypeOf(this));
    return Object.assign(blank, this, { name });
  }
}

class Bars extends Series {
  caption = () => `Bars: ${this.name}`;
}

const caption = new Bars("Draft")
  .named("Rain")
  .caption();

console.log(caption);
