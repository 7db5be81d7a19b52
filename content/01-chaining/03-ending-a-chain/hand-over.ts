class Word {
  constructor(private letters: string) {}

  shout(): this {
    this.letters = this.letters.toUpperCase();
    return this;
  }
  text(): string { return this.letters; }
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

const refrain = new Sentence()
  .say("row your boat")
  .say("gently down the stream")
  .word(3)
  .shout()
  .text();
