class Chart {
  width = 300;
  #height = 150;

  setWidth(width: number): this {
    this.width = width;
    return this;
  }

  height(height: number): this {
    this.#height = height;
    return this;
  }
}

const chart = new Chart()
  .setWidth(640)
  .height(480);

console.log(chart.width);
console.log(chart.height);
