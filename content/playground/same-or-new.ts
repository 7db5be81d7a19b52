// Every link has the type Photo. The inspector shows which ones
// change their receiver and which one makes a copy.
class Photo {
  #angle = 0;

  constructor(private width: number) {}

  rotate(degrees: number): this {
    this.#angle = (this.#angle + degrees) % 360;
    return this;
  }

  resized(width: number): Photo {
    return new Photo(width).rotate(this.#angle);
  }

  toString(): string {
    return `${this.width}px at ${this.#angle}°`;
  }
}

const original = new Photo(4000);

const thumbnail = original
  .rotate(90)
  .resized(200)
  .rotate(180);

console.log(`Original: ${original}`);
console.log(`Thumbnail: ${thumbnail}`);
