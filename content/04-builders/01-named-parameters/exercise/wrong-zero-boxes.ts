class Postage {
  #kg: number;
  #km = 50;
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
    const each = this.#kg * 120 + this.#km * 2;
    return (this.#boxes || 1) * each + this.#cover * 3;
  }
}

function postage(kg: number) {
  return new Postage(kg);
}
