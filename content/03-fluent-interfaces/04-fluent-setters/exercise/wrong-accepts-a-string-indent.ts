type Colour = string | undefined;
type Highlight = string | null | undefined;

class TextStyle {
  #indent = 0;
  #colour: Colour = "black";
  #highlight: Highlight = null;

  indent(): number;
  indent(value: number | string): this;
  indent(...args: [] | [number | string]) {
    if (args.length === 0) return this.#indent;
    this.#indent = Number(args[0]);
    return this;
  }

  colour(): Colour;
  colour(value: Colour): this;
  colour(...args: [] | [Colour]) {
    if (args.length === 0) return this.#colour;
    this.#colour = args[0];
    return this;
  }

  highlight(): Highlight;
  highlight(value: Highlight): this;
  highlight(...args: [] | [Highlight]) {
    if (args.length === 0) return this.#highlight;
    this.#highlight = args[0];
    return this;
  }
}

const colour = new TextStyle()
  .indent(2)
  .colour(undefined)
  .highlight("yellow")
  .colour();

console.log(colour);
