class Calculator {
  value = 0;

  add(n: number): any {
    this.value += n;
    return this;
  }
  times(n: number): any {
    this.value *= n;
    return this;
  }
  divide(n: number): any {
    this.value /= n;
    return this;
  }
  power(n: number): any {
    this.value **= n;
    return this;
  }
  root(n: number): any {
    return this.power(1 / n);
  }
  abs(): any {
    this.value = Math.abs(this.value);
    return this;
  }
}
