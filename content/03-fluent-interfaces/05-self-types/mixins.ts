type Class = new (...args: any[]) => object;

const Painted = <Base extends Class>(base: Base) =>
  class extends base {
    colour = "grey";
    paint(colour: string): this {
      this.colour = colour;
      return this;
    }
  };

const Dashed = <Base extends Class>(base: Base) =>
  class extends base {
    gap = 0;
    dash(gap: number): this {
      this.gap = gap;
      return this;
    }
  };

class Series {}
class Line extends Dashed(Painted(Series)) {}

new Line()
  .paint("teal")
  .dash(3);
