import { expect, test } from "vitest";
import { traceFor } from "./traces";

const chain = (id, head, ...names) => ({
  id,
  steps: [{ text: head, name: "" }, ...names.map((name) => ({ name }))],
});
const ran = [chain(0, "a", "trim", "split"), chain(1, "b", "map")];
const run = { trace: { 0: { counts: [1, 1, 1] }, 1: { counts: [1, 1] } } };

test.each([
  ["a link added at the end", chain(0, "a", "trim", "split", "join"), 0, 3],
  ["a link changed midway", chain(0, "a", "trim", "slice"), 0, 2],
  ["a chain that has moved", chain(2, "b", "map"), 1, 2],
  ["a new chain with an old id", chain(1, "c", "map"), undefined, 0],
])("old values stay only on the steps that they were about: %s", (_, edited, id, steps) => {
  expect(traceFor(edited, ran, run)).toEqual({ trace: run.trace[id], steps });
});
