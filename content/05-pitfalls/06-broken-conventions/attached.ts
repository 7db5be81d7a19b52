class RainGauge {
  total = 0;

  record(millimetres: number): this {
    this.total += millimetres;
    return this;
  }
}

const gauge = new RainGauge()
  .record(4)
  .record(11);

const weekend = [2, 7];

weekend
  .forEach((amount) => gauge.record(amount));

console.log(gauge.total);
