// @errors: 2322
// @throws
class Series {
  readonly colour: string = "grey";
  readonly name: string = "";

  painted(colour: string): this {
    const blank = Object.create(Object.getPrototypeOf(this));
    return Object.assign(blank, this, { colour });
  }

  named(name: string): this {
    return Object.assign(new Series(), {
      colour: this.colour,
      name,
    });
  }
}

class Bars extends Series {
  readonly gap = 4;
  widthOf(count: number) {
    return count * (20 + this.gap);
  }
}

const width = new Bars()
  .painted("teal")
  .named("Rainfall")
  .widthOf(12);
