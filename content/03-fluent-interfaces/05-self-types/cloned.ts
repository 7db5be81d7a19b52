class Series {
  constructor(readonly name: string) {}

  protected copy(changes: object): this {
    const blank = Object.create(Object.getPrototypeOf(this));
    return Object.assign(blank, this, changes);
  }

  named(name: string): this {
    return this.copy({ name });
  }
}

class Bars extends Series {
  readonly gap = 4;
  widthOf(count: number) {
    return count * (20 + this.gap);
  }
}

const width = new Bars("Draft")
  .named("Rain")
  .widthOf(12);
