import { expect, test } from "vitest";
import { summarise, valueText } from "./step-summary";

const number = (n) => ({ kind: "number", text: String(n) });
const list = (length) => ({
  kind: "list",
  text: "",
  entries: Array.from({ length }, (_, n) => ({ label: "", value: number(n) })),
});
const rows = (total, from = []) => ({ total, rows: from.map((from, index) => ({ index, from })) });
const passage = (more) => ({ kind: "iterator", total: 0, requests: 0, signals: [], ...more });

test.each([
  ["kept 30 of 1,000", { kind: "kept", before: rows(1000), after: rows(30) }],
  ["reordered", { kind: "reordered", after: rows(2), hasMoved: true }],
  ["same order", { kind: "reordered", after: rows(2), hasMoved: false }],
  ["30 items", { kind: "reordered", after: rows(30, [0, 1]) }],
  ["2 groups", { kind: "grouped", after: rows(2) }],
  ["30 items", { kind: "mapped", after: rows(30) }],
])("a long collection reads %s", (words, flow) => {
  expect(summarise("", { value: list(30), count: 30, flow })).toEqual({ words });
});

test("a short collection is shown as it is", () => {
  expect(summarise("map", { value: list(3), count: 3 })).toEqual({ shown: list(3) });
});

test.each([
  ["nothing was pulled", {}],
  ["nobody subscribed", { kind: "stream" }],
  ["already used up", { wasOver: "used-up", requests: 1 }],
  ["no items", { requests: 1 }],
])("an empty passage reads %s", (words, more) => {
  expect(summarise("", { passage: passage(more) }).words).toBe(words);
});

test("a passage's text has its items, a sign of more, and its error", () => {
  const signals = [
    { kind: "item", value: number(1) },
    { kind: "error", value: { kind: "error", text: "Error: no" } },
  ];
  expect(valueText({ passage: passage({ total: 9, signals }) })).toBe("1, …, Error: no");
});

test("a handler counts as jumped over only if it was watched", () => {
  const link = (isWatched) => ({
    value: { kind: "object", text: "Promise", entries: [{ label: "<rejected>", value: number(1) }] },
    settled: { rejected: true },
    callbacks: [{ total: 0, isWatched }],
  });
  expect(summarise("then", link(true)).words).toBe("jumped over by the rejection");
  expect(summarise("then", link(false)).words).toBe("rejected with");
});
