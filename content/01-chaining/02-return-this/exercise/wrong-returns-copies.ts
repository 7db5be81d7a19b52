class Calculator {
  constructor(public value = 0) {}

  add = (n: number) => new Calculator(this.value + n);
  times = (n: number) => new Calculator(this.value * n);
  divide = (n: number) => new Calculator(this.value / n);
  power = (n: number) => new Calculator(this.value ** n);
  root = (n: number) => new Calculator(this.value ** (1 / n));
  abs = () => new Calculator(Math.abs(this.value));
}
