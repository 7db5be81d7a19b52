type Class = new (...args: any[]) => object;

function withPaint<Base extends Class>(base: Base) {
  return class extends base {
    colour = "grey";
    paint(colour: string): this {
      this.colour = colour;
      return this;
    }
  };
}

function withDash<Base extends Class>(base: Base) {
  return class extends base {
    gap = 0;
    dash(gap: number): this {
      this.gap = gap;
      return this;
    }
  };
}

class Series {}
class Line extends withDash(withPaint(Series)) {}

new Line()
  .paint("teal")
  .dash(3);
