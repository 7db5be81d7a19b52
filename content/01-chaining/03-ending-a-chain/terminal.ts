class Playlist {
  #seconds = 0;

  add(minutes: number, seconds: number): this {
    this.#seconds += minutes * 60 + seconds;
    return this;
  }
  seconds(): number {
    return this.#seconds;
  }
}

const length = new Playlist()
  .add(9, 22)
  .add(9, 46)
  .add(5, 37)
  .seconds();

console.log(length > 22 * 60 ? "Too long" : "It fits");
