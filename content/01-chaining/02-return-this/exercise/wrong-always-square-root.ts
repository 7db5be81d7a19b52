class Calculator {
  value = 0;

  add(n: number): this {
    this.value += n;
    return this;
  }
  times(n: number): this {
    this.value *= n;
    return this;
  }
  divide(n: number): this {
    this.value /= n;
    return this;
  }
  power(n: number): this {
    this.value **= n;
    return this;
  }
  root(n: number): this {
    return this.power(0.5);
  }
  abs(): this {
    this.value = Math.abs(this.value);
    return this;
  }
}
