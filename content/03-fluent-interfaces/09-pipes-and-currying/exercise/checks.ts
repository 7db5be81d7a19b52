import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { calc } from "./solution";

const sum = (a: number, b: number) => a + b;
const subtract = (a: number, b: number) => a - b;

types("A function ends the chain with a number", () => {
  expectType<number>(calc(7)(sum));
  expectType<number>(calc(2)(3)(Math.pow));
  expectType<number>(calc(1)(2)(3)(4)(5)(6)(sum));
});

types("Only numbers and functions of numbers are accepted", () => {
  calc(5)(3)(sum);
  mustNotCompile(() => calc("5"));
  mustNotCompile(() => calc(5)("3"));
  mustNotCompile(() => calc(5)(3)((a: string, b: string) => a + b));
  mustNotCompile(() => calc(5)(3)(sum)(2));
});

behaviour("The function combines all the numbers", () => {
  expect(calc(5)(3)(2)(sum), "calc(5)(3)(2)(sum)").toBe(10);
  expect(calc(2)(3)(Math.pow), "calc(2)(3)(Math.pow)").toBe(8);
  expect(calc(7)(sum), "calc(7)(sum)").toBe(7);
});

behaviour("Numbers are combined from left to right, zero included", () => {
  expect(calc(20)(5)(0)(3)(subtract), "calc(20)(5)(0)(3)((a, b) => a - b)").toBe(12);
});

behaviour("The function is given two numbers and nothing else", () => {
  expect(calc(4)(9)(6)(Math.max), "calc(4)(9)(6)(Math.max)").toBe(9);
  const calls: unknown[][] = [];
  calc(4)(9)(6)((...given: number[]) => (calls.push(given), given[0] + given[1]));
  expect(calls, "the arguments of each call to the function, when adding 4, 9 and 6").toEqual([[4, 9], [13, 6]]);
});

behaviour("Two unfinished calculations share no state", () => {
  const small = calc(1)(2);
  const large = calc(100)(200);
  expect(small(sum), "the sum of calc(1)(2)").toBe(3);
  expect(large(sum), "the sum of calc(100)(200)").toBe(300);
});

behaviour("Two branches of one calculation share no state", () => {
  const base = calc(10)(20);
  const first = base(1);
  const second = base(2);
  expect(first(sum), "the sum of the branch 10, 20, 1").toBe(31);
  expect(second(sum), "the sum of the branch 10, 20, 2").toBe(32);
  expect(base(sum), "the sum of the base 10, 20").toBe(30);
});

behaviour("Zero works as the first number", () => {
  expect(calc(0)(5)(subtract), "calc(0)(5)((a, b) => a - b)").toBe(-5);
  expect(calc(0)(sum), "calc(0)(sum)").toBe(0);
});

behaviour("A calculation can be used again after it has given a result", () => {
  const base = calc(10)(20);
  base(sum);
  expect(base(Math.max), "the largest of 10, 20, after their sum was taken").toBe(20);
  expect(base(5)(sum), "the sum of 10, 20, 5, after the sum of 10, 20 was taken").toBe(35);
});
