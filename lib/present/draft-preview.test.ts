import { expect, test } from "vitest";
import { distinctLineOf } from "./draft-preview";

const long = "x".repeat(100);

test.each([
  [
    ["// a\n1", "// b\n1"],
    [undefined, undefined],
  ],
  [
    ["// a\n  f(1);\ng()", "// a\n  f(2);\ng()"],
    ["line 2: f(1);", "line 2: f(2);"],
  ],
  [
    ["// a\nf()", "// a\nf()\n\ng()"],
    ["line 2: f()", "line 4: g()"],
  ],
  [
    ["// a\n1\n2", "// a\n1\n3", "// a\n4"],
    ["line 3: 2", "line 3: 3", "line 2: 4"],
  ],
  [[`${long}1`, `${long}2`], [1, 2].map((end) => `line 1: …${"x".repeat(24)}${end}`)],
])("drafts that start alike show where they differ: %#", (texts, lines) => {
  expect(texts.map((text) => distinctLineOf(text, texts))).toEqual(lines);
});
