// @errors: 2367 2322
class Playlist {
  titles: string[] = [];

  add(title: string): this {
    this.titles.push(title);
    return this;
  }
  toString(): string {
    return this.titles.join(", then ");
  }
}

const side = new Playlist()
  .add("Prelude");

console.log(`${side}`);
console.log(side);
console.log(JSON.stringify(side));
console.log(side === "Prelude");

const heading: string = side;
