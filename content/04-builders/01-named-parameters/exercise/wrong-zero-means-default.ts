class Postage {
  #kg: number;
  #km = 0;
  #cover = 0;
  #boxes = 1;

  constructor(kg: number) {
    this.#kg = kg;
  }

  km(km: number) { this.#km = km; return this; }
  cover(pounds: number) { this.#cover = pounds; return this; }
  boxes(count: number) { this.#boxes = count; return this; }

  // The price in pence.
  run() {
    const each = this.#kg * 120 + (this.#km || 50) * 2;
    return this.#boxes * each + this.#cover * 3;
  }
}

function postage(kg: number) {
  return new Postage(kg);
}

// Three boxes of 4 kg, with nothing else changed.
const price = postage(4)
  .boxes(3)
  .run();

console.log(price);
