import { expect, test } from "vitest";
import { flowColumns, pathThrough } from "./chain-flow";

const value = (text) => ({ kind: "number", text: String(text) });
const rows = (...items) => ({
  total: items.length,
  rows: items.map(([text, from], index) => ({ index, from, value: value(text) })),
});

test("an item's path runs both ways, and ends where it was dropped", () => {
  const source = rows([7], [3], [7]);
  const kept = rows([7, 0], [7, 2]);
  const columns = flowColumns(
    [{ name: "" }, { name: "filter" }, { name: "reduce" }],
    [
      { outcome: "returned", flow: { kind: "unknown", after: source } },
      { outcome: "returned", flow: { kind: "kept", before: source, after: kept } },
      { outcome: "returned", value: value(14), flow: { kind: "folded", before: kept } },
    ],
  );
  const path = (column, line) =>
    pathThrough(columns, column, columns[column].items[line]).map((items) => items.map(({ index }) => index));
  expect(path(1, 1)).toEqual([[2], [1], [0]]);
  expect(path(2, 0)).toEqual([[0, 2], [0, 1], [0]]);
  expect(path(0, 1)).toEqual([[1], [], []]);
  expect(columns[0].items.map(({ isDropped }) => isDropped)).toEqual([false, true, false]);
});
