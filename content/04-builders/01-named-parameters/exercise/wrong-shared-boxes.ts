let boxes = 1;

class Postage {
  #kg: number;
  #km = 50;
  #cover = 0;

  constructor(kg: number) {
    this.#kg = kg;
    boxes = 1;
  }

  km(km: number) { this.#km = km; return this; }
  cover(pounds: number) { this.#cover = pounds; return this; }
  boxes(count: number) { boxes = count; return this; }

  // The price in pence.
  run() {
    const each = this.#kg * 120 + this.#km * 2;
    return boxes * each + this.#cover * 3;
  }
}

function postage(kg: number) {
  return new Postage(kg);
}
