export class Word {
  constructor(private readonly letters: string) {}

  reverse(): Word {
    return new Word(this.letters.split("").toReversed().join(""));
  }
  append(suffix: string): Word {
    return new Word(this.letters.concat(suffix));
  }
  capitalise(): Word {
    return new Word(this.letters.replace(/^./, (first) => first.toUpperCase()));
  }
  text() {
    return this.letters;
  }
  [Symbol.toPrimitive]() {
    return this.letters;
  }
  [Symbol.iterator]() {
    return this.letters[Symbol.iterator]();
  }
}
