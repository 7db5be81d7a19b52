import { expect, test } from "vitest";
import { fitParts, markLensText } from "./lens-change";

const marked = (parts) => parts.map(({ text, isNew }) => (isNew ? `«${text}»` : text)).join("");

test.each([
  ["array of (number, min 0, max 100)", "failed: 0: too big (max 100)", "failed: 0: too big (max 100)"],
  ['select "id" from "item"', 'select "id" from "item" limit ?', 'select "id" from "item"« limit ?»'],
  ["2024-03-15", "2024-03-01", "2024-03-«01»"],
  ["Kysely", 'select from "item"', 'select from "item"'],
  [undefined, "string", "string"],
])("%s to %s", (before, text, expected) => {
  expect(marked(markLensText(before, text))).toBe(expected);
});

test("a long text loses its unchanged middle and keeps its change", () => {
  const before = `select ${'"column", '.repeat(40)}"id" from "item"`;
  const text = marked(fitParts(markLensText(before, `${before} limit ?`), 100));
  expect(text).toMatch(/^select "column".*….*from "item"« limit \?»$/);
  expect(text).toHaveLength(102);
});
