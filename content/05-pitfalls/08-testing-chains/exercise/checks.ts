import { behaviour, expect as verify, expectType, mustNotCompile, types } from "chainlens/checks";
import { expect } from "./solution";

function outcomeOf(assertion: () => void): string {
  try {
    assertion();
    return "a pass";
  } catch {
    return "an error";
  }
}

const passes = (code: string, assertion: () => void) => verify(outcomeOf(assertion), `the outcome of ${code}`).toBe("a pass");
const fails = (code: string, assertion: () => void) => verify(assertion, code).toThrow();

types("toBe takes the type of the actual value, with and without not", () => {
  expectType<void>(expect(6).toBe(7));
  expectType<void>(expect("Oslo").not.toBe("Lima"));
  expectType<void>(expect(true).not.toBe(false));
  mustNotCompile(() => expect(6).toBe("6"));
  mustNotCompile(() => expect(6).not.toBe("6"));
});

types("toContain takes an item of the array, with and without not", () => {
  expectType<void>(expect([1, 2]).toContain(3));
  expectType<void>(expect(["Oslo"]).not.toContain("Lima"));
  expectType<void>(expect([1, 2] as readonly number[]).toContain(3));
  expectType<void>(expect([1, 2] as readonly number[]).not.toContain(3));
  mustNotCompile(() => expect([1, 2]).toContain("1"));
  mustNotCompile(() => expect([1, 2]).not.toContain("1"));
});

types("toContain compiles only for an array", () => {
  mustNotCompile(() => expect(6).toContain(6));
  mustNotCompile(() => expect(6).not.toContain(6));
  mustNotCompile(() => expect("Oslo").toContain("O"));
});

types("not cannot be repeated", () => {
  expect(6).not.toBe(7);
  mustNotCompile(() => expect(6).not.not.toBe(6));
});

behaviour("toBe compares with Object.is", () => {
  passes("expect(0).toBe(0)", () => expect(0).toBe(0));
  passes("expect(undefined).toBe(undefined)", () => expect(undefined).toBe(undefined));
  passes("expect(NaN).toBe(NaN)", () => expect(NaN).toBe(NaN));
  fails("expect(6).toBe(7)", () => expect(6).toBe(7));
  fails("expect([1]).toBe([1])", () => expect([1]).toBe([1]));
});

behaviour("toContain looks for the item", () => {
  passes("expect([1, 0]).toContain(0)", () => expect([1, 0]).toContain(0));
  passes('expect([""]).toContain("")', () => expect([""]).toContain(""));
  fails("expect([1, 2]).toContain(3)", () => expect([1, 2]).toContain(3));
  fails("expect([]).toContain(0)", () => expect([] as number[]).toContain(0));
});

behaviour("not reverses toBe", () => {
  passes("expect(6).not.toBe(0)", () => expect(6).not.toBe(0));
  fails('expect("").not.toBe("")', () => expect("").not.toBe(""));
  fails("expect(NaN).not.toBe(NaN)", () => expect(NaN).not.toBe(NaN));
});

behaviour("not reverses toContain", () => {
  passes("expect([1, 2]).not.toContain(3)", () => expect([1, 2]).not.toContain(3));
  fails("expect([1, 0]).not.toContain(0)", () => expect([1, 0]).not.toContain(0));
});

behaviour("not does not change the expectation that it is read from", () => {
  const six = expect(6);
  const notSix = six.not;
  passes("toBe(6) on an expect(6) whose not was read", () => six.toBe(6));
  passes("toBe(0) on a saved expect(6).not", () => notSix.toBe(0));
  passes("a second toBe(0) on a saved expect(6).not", () => notSix.toBe(0));
  passes("not.toBe(0) on an expect(6) whose not was read before", () => six.not.toBe(0));

  const list = expect([1]);
  list.not.toContain(2);
  passes("toContain(1) on an expect([1]) whose not was used", () => list.toContain(1));
});

behaviour("A matcher returns nothing", () => {
  verify(expect(6).toBe(6), "the result of toBe").toBe(undefined);
  verify(expect([6]).toContain(6), "the result of toContain").toBe(undefined);
});
