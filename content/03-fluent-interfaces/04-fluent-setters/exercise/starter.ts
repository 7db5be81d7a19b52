type Colour = string | undefined;
type Highlight = string | null | undefined;

class TextStyle {
  #indent = 0;
  #colour: Colour = "black";
  #highlight: Highlight = null;

  getIndent() {
    return this.#indent;
  }
  setIndent(value: number) {
    this.#indent = value;
    return this;
  }

  getColour() {
    return this.#colour;
  }
  setColour(value: Colour) {
    this.#colour = value;
    return this;
  }

  getHighlight() {
    return this.#highlight;
  }
  setHighlight(value: Highlight) {
    this.#highlight = value;
    return this;
  }
}

const colour = new TextStyle()
  .setIndent(2)
  .setColour(undefined)
  .setHighlight("yellow")
  .getColour();

console.log(colour);
