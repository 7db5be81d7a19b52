type Colour = string | undefined;
type Highlight = string | null | undefined;

class TextStyle {
  #indent = 0;
  #colour: Colour = "black";
  #highlight: Highlight = null;

  indent(): number;
  indent(value: number): any;
  indent(...args: [] | [number]) {
    if (args.length === 0) return this.#indent;
    this.#indent = args[0];
    return this;
  }

  colour(): any;
  colour(value: Colour): any;
  colour(...args: [] | [Colour]) {
    if (args.length === 0) return this.#colour;
    this.#colour = args[0];
    return this;
  }

  highlight(): Highlight;
  highlight(value: Highlight): any;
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
