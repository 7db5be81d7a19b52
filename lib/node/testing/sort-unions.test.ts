import { expect, test } from "vitest";
import { sortUnions } from "./sort-unions";

test("the members of a union can be in any order, at any depth", () => {
  expect(sortUnions('Set<"a" | { b: 1 | 2; }> | null')).toBe(sortUnions("null | Set<{ b: 2 | 1 } | 'a'>"));
});

test.each([
  ["Map<string, number>", "Map<number, string>"],
  ["{ a: string; b: number }", "{ a: number; b: string }"],
  ["string | number[]", "string[] | number"],
  ["(a: 1) => 2", "(a: 2) => 1"],
])("%s is not %s", (one, other) => {
  expect(sortUnions(one)).not.toBe(sortUnions(other));
});
