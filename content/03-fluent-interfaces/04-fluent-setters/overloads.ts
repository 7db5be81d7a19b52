class Chart {
  #height = 150;

  height(): number;
  height(value: number): this;
  height(value?: number) {
    if (value === undefined) return this.#height;
    this.#height = value;
    return this;
  }
}

const height = new Chart()
  .height(480)
  .height();
