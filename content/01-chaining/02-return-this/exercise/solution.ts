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
    return this.power(1 / n);
  }
  abs(): this {
    this.value = Math.abs(this.value);
    return this;
  }
}

const calculator = new Calculator();
calculator.add(5);
calculator.times(2);
calculator.add(10);
calculator.divide(5);

console.log(calculator.value);

const chained = new Calculator()
  .add(5)
  .times(2)
  .add(10)
  .divide(5);

console.log(chained.value);
