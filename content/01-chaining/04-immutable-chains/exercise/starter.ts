class TextProcessor {
  #text: string;

  constructor(text: string) {
    this.#text = text;
  }
  trim(): TextProcessor {
    this.#text = this.#text.trim();
    return this;
  }
  append(suffix: string): TextProcessor {
    this.#text += suffix;
    return this;
  }
  text(): string {
    return this.#text;
  }
}

const base = new TextProcessor("  Flat white ")
  .trim();

const takeaway = base
  .append(" to go");
const decaf = base
  .append(", decaf");

console.log(takeaway.text());
console.log(decaf.text());
