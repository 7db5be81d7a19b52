type Operation = (a: number, b: number) => number;

const numbers: number[] = [];

function calc(input: number | Operation): any {
  if (typeof input === "function") return numbers.reduce(input);
  numbers.push(input);
  return calc;
}

const sum = (a: number, b: number) => a + b;

console.log(calc(5)(3)(2)(sum));
console.log(calc(2)(3)(Math.pow));
