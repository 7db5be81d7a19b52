class Calculator {
  value = 0;

  add(n: number): void {
    this.value += n;
  }
  times(n: number): void {
    this.value *= n;
  }
  divide(n: number): void {
    this.value /= n;
  }
}

const calculator = new Calculator();
calculator.add(5);
calculator.times(2);
calculator.add(10);
calculator.divide(5);

console.log(calculator.value);
