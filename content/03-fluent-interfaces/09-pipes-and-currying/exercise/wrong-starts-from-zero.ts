type Operation = (a: number, b: number) => number;

interface Calc {
  (input: number): Calc;
  (input: Operation): number;
}

function collect(numbers: readonly number[]): Calc {
  function next(input: number): Calc;
  function next(input: Operation): number;
  function next(input: number | Operation): Calc | number {
    if (typeof input === "function") {
      return numbers.reduce((a, b) => (a ? input(a, b) : b), 0);
    }
    return collect([...numbers, input]);
  }
  return next;
}

function calc(first: number): Calc {
  return collect([first]);
}
