type Operation = (a: number, b: number) => number;

interface Calc {
  (input: number): Calc;
  (input: Operation): number;
}

function calc(first: number): Calc {
  const numbers = [first];
  function next(input: number): Calc;
  function next(input: Operation): number;
  function next(input: number | Operation): Calc | number {
    if (typeof input === "function") {
      return numbers.reduce((a, b) => input(a, b));
    }
    numbers.push(input);
    return next;
  }
  return next;
}
