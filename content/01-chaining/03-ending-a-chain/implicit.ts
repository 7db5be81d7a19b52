class Playlist {
  #tracks = new Map<string, number>();

  add(title: string, seconds: number): this {
    this.#tracks.set(title, seconds);
    return this;
  }
  *[Symbol.iterator]() {
    yield* this.#tracks.keys();
  }
  toString(): string {
    return [...this].join(", then ");
  }
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint !== "number") return this.toString();
    return [...this.#tracks.values()].reduce((a, b) => a + b, 0);
  }
}

const side = new Playlist()
  .add("Prelude", 142)
  .add("Fugue", 118);

console.log(`Side A: ${side}`);
console.log(Number(side));
console.log([...side]);
