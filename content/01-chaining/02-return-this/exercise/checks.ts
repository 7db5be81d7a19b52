import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Calculator } from "./solution";

/** Roots are rarely exact in floating point. */
const rounded = (n: number) => Number(n.toFixed(9));

types("add, times and divide give a Calculator", () => {
  expectType<Calculator>(new Calculator().add(1));
  expectType<Calculator>(new Calculator().times(2));
  expectType<Calculator>(new Calculator().divide(2));
  expectType<number>(new Calculator().add(1).value);
});

types("power, root and abs give a Calculator", () => {
  expectType<Calculator>(new Calculator().power(2));
  expectType<Calculator>(new Calculator().root(2));
  expectType<Calculator>(new Calculator().abs());
});

types("The links take only numbers", () => {
  mustNotCompile(() => new Calculator().add("5"));
  mustNotCompile(() => new Calculator().times("2"));
  mustNotCompile(() => new Calculator().divide("2"));
  mustNotCompile(() => new Calculator().power("2"));
  mustNotCompile(() => new Calculator().root("2"));
});

behaviour("Add 5, times 2, add 10, divide by 5 gives 4", () => {
  expect(new Calculator().add(5).times(2).add(10).divide(5).value, "the total").toBe(4);
});

behaviour("power and root use their argument", () => {
  expect(rounded(new Calculator().add(2).power(5).value), "2 to the power 5").toBe(32);
  expect(rounded(new Calculator().add(7).power(2).value), "7 to the power 2").toBe(49);
  expect(rounded(new Calculator().add(9).root(2).value), "root(2) of 9").toBe(3);
  expect(rounded(new Calculator().add(64).root(3).value), "root(3) of 64").toBe(4);
});

behaviour("The links work with zero, negative numbers and fractions", () => {
  expect(new Calculator().add(3).add(0).add(-5).value, "3 after add(0) and add(-5)").toBe(-2);
  expect(new Calculator().add(3).times(0).value, "3 times 0").toBe(0);
  expect(new Calculator().add(7).divide(-2).value, "7 divided by -2").toBe(-3.5);
  expect(rounded(new Calculator().add(7).power(0).value), "7 to the power 0").toBe(1);
  expect(rounded(new Calculator().add(4).power(-1).value), "4 to the power -1").toBe(0.25);
  expect(rounded(new Calculator().add(6.25).root(2).value), "root(2) of 6.25").toBe(2.5);
  expect(rounded(new Calculator().root(3).value), "root(3) of 0").toBe(0);
});

behaviour("abs gives the absolute value", () => {
  expect(new Calculator().add(-7).abs().value, "abs() of -7").toBe(7);
  expect(new Calculator().add(3).abs().value, "abs() of 3").toBe(3);
});

behaviour("Every link returns the calculator that it was called on", () => {
  const calculator = new Calculator();
  for (const name of ["add", "times", "divide", "power", "root"] as const) {
    expect(calculator[name](2), `the result of ${name}(2)`).toBe(calculator);
  }
  expect(calculator.abs(), "the result of abs()").toBe(calculator);
});

behaviour("Separate statements still work", () => {
  const calculator = new Calculator();
  calculator.add(6);
  calculator.times(3);
  calculator.divide(2);
  expect(calculator.value, "the total after add(6), times(3) and divide(2)").toBe(9);
  calculator.times(-1);
  calculator.abs();
  calculator.root(2);
  calculator.power(3);
  expect(rounded(calculator.value), "9 after times(-1), abs(), root(2) and power(3)").toBe(27);
});
