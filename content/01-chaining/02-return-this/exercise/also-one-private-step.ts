export class Calculator {
  #total = 0;

  get value() {
    return this.#total;
  }
  #become(total: number): Calculator {
    this.#total = total;
    return this;
  }
  add = (n: number) => this.#become(this.#total + n);
  times = (n: number) => this.#become(this.#total * n);
  divide = (n: number) => this.#become(this.#total / n);
  power = (n: number) => this.#become(Math.pow(this.#total, n));
  root = (n: number) => this.#become(Math.exp(Math.log(this.#total) / n));
  abs = () => this.#become(Math.abs(this.#total));
}
