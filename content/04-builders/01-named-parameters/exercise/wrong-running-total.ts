class Postage {
  #pence: number;
  constructor(kg: number) { this.#pence = kg * 120 + 100; }

  km(km: number) { this.#pence += (km - 50) * 2; return this; }
  cover(pounds: number) { this.#pence += pounds * 3; return this; }
  boxes(count: number) { this.#pence *= count; return this; }
  run() { return this.#pence; }
}

const postage = (kg: number) => new Postage(kg);
