const options = { km: 50, cover: 0, boxes: 1 };

class Postage {
  #options = options;
  constructor(readonly kg: number) {}

  km(km: number) { this.#options.km = km; return this; }
  cover(cover: number) { this.#options.cover = cover; return this; }
  boxes(boxes: number) { this.#options.boxes = boxes; return this; }

  run() {
    const { km, cover, boxes } = this.#options;
    return boxes * (this.kg * 120 + km * 2) + cover * 3;
  }
}

const postage = (kg: number) => new Postage(kg);
