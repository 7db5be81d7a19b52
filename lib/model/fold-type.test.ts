import { expect, test } from "vitest";
import { FOLD_AT, foldType } from "./fold-type";
import { diffTypes } from "./type-diff";

const fields = (count) => Array.from({ length: count }, (_, at) => `column${at}: string;`).join(" ");
const textOf = (parts) => parts.map(({ text }) => text).join("");
const namesIn = (text) => text.match(/\w+/g);

test("a folded type keeps its new part", () => {
  const parts = foldType(diffTypes(`Query<{ ${fields(9)} }>`, `Query<{ ${fields(9)} age: number; }>`));
  expect(textOf(parts.filter(({ isNew }) => isNew))).toContain("age: number");
  expect(textOf(parts).length).toBeLessThan(FOLD_AT);
});

test("wherever the cut falls, it is marked and no name is split", () => {
  for (let length = 1; length <= 20; length++) {
    const name = "Q".repeat(length);
    const type = `${name}<{ ${fields(9)} }, ${name}>`;
    for (const before of [type, `${name}<{ ${fields(9)} }>`, `${name}<{}>`]) {
      const folded = textOf(foldType(diffTypes(before, type)));
      expect(folded).toContain("…");
      expect(namesIn(type)).toEqual(expect.arrayContaining(namesIn(folded)));
    }
  }
});

test("a part that fills the room exactly does not hide that more follows", () => {
  const parts = [
    { text: "x".repeat(FOLD_AT), isNew: true },
    { text: "[]", isNew: false },
  ];
  expect(textOf(foldType(parts))).toBe(`${"x".repeat(FOLD_AT)}…`);
});
