class Playlist {
  #titles: string[] = [];
  #seconds = 0;

  add(title: string, seconds: number): this {
    this.#titles.push(title);
    this.#seconds += seconds;
    return this;
  }
  toString(): string {
    return this.#titles.join(", then ");
  }
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.#seconds : this.toString();
  }
  [Symbol.iterator]() {
    return this.#titles[Symbol.iterator]();
  }
}

const side = new Playlist()
  .add("Prelude", 142)
  .add("Fugue", 118);

console.log(`Side A: ${side}`);
console.log(Number(side));
console.log([...side]);
