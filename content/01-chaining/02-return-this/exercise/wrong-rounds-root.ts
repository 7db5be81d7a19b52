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
    this.value = Math.round(this.value ** (1 / n));
    return this;
  }
  abs(): this {
    this.value = Math.abs(this.value);
    return this;
  }
}
