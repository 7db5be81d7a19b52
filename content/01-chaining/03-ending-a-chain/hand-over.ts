class Word {
  #letters: string;

  constructor(letters: string) {
    this.#letters = letters;
  }
  shout(): this {
    this.#letters = this.#letters.toUpperCase();
    return this;
  }
  text(): string {
    return this.#letters;
  }
}

class Sentence {
  #words: string[] = [];

  say(phrase: string): this {
    this.#words.push(...phrase.split(" "));
    return this;
  }
  word(index: number): Word {
    return new Word(this.#words[index]);
  }
}

const loud = new Sentence()
  .say("row your boat")
  .word(2)
  .shout()
  .text();
