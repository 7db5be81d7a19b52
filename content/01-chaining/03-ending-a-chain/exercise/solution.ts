class Word {
  #letters: string;

  constructor(letters: string) {
    this.#letters = letters;
  }
  reverse(): this {
    this.#letters = [...this.#letters].reverse().join("");
    return this;
  }
  append(suffix: string): this {
    this.#letters += suffix;
    return this;
  }
  capitalise(): this {
    const first = this.#letters.charAt(0).toUpperCase();
    this.#letters = first + this.#letters.slice(1);
    return this;
  }
  text(): string {
    return this.#letters;
  }
  toString(): string {
    return this.text();
  }
  [Symbol.iterator]() {
    return this.text()[Symbol.iterator]();
  }
}

const word = new Word("pots")
  .reverse()
  .append("per")
  .capitalise();

console.log(`${word}`);
console.log([...word]);
