class Word {
  #letters: string;

  constructor(letters: string) {
    this.#letters = letters;
  }
  reverse(): string {
    return [...this.#letters].reverse().join("");
  }
  append(suffix: string): string {
    return this.#letters + suffix;
  }
  capitalise(): string {
    const first = this.#letters.charAt(0).toUpperCase();
    return first + this.#letters.slice(1);
  }
}

const word = new Word("pots")
  .reverse();

console.log(`${word}`);
console.log(`${new Word("pots")}`);
