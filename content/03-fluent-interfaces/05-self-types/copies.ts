// @errors: 2322
// @throws
class Series {
  constructor(readonly name: string) {}

  named(name: string): this {
    return new Series(name);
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
