import { expect, test } from "vitest";
import { differencesBetween } from "./snapshot-diff";

const query = (...parts) => {
  const entries = parts.map((text) => ({ label: "", value: { kind: "string", text } }));
  return {
    kind: "object",
    text: "Query",
    entries: [{ label: "parts:", value: { kind: "list", text: "", entries } }],
  };
};

test("a copy's longer collection reads as what was added, however long the rest is", () => {
  const long = Array.from({ length: 30 }, (_, n) => `'part ${n}'`);
  expect(differencesBetween(query(...long), query(...long, "'kg'"))).toMatchObject([
    { path: "parts", summary: "added 'kg'" },
  ]);
});

test("a field that was only cut at another place does not differ", () => {
  const one = { label: "", value: { kind: "number", text: "1" } };
  const holding = (entries, omitted) => ({
    kind: "object",
    text: "Box",
    entries: [{ label: "all:", value: { kind: "list", text: "", entries, omitted } }],
  });
  expect(differencesBetween(holding([one, one], 0), holding([one], 1))).toEqual([]);
  expect(differencesBetween(holding([one, one], 0), holding([one], 2))).toHaveLength(1);
});
