import { expect, test } from "vitest";
import { isDropped, layOutItems } from "./item-table";

const value = { kind: "number", text: "7" };
const source = (total, indexes) => ({ total, rows: indexes.map((index) => ({ index, value })) });
const result = (total, origins) => ({ total, rows: origins.map((from, index) => ({ index, from, value })) });

test("a row counts as dropped only where the record proves it", () => {
  const dropped = (after) => [0, 1, 2, 3].filter((index) => isDropped({ kind: "kept", after }, index));
  expect(dropped(result(2, [0, 2]))).toEqual([1, 3]);
  expect(dropped(result(90, [0, 2]))).toEqual([1]);
  expect(dropped(result(2, [0, undefined]))).toEqual([]);
});

test("a far source row is shown between exact gaps, and an unknown origin has no line", () => {
  const flow = {
    kind: "reordered",
    before: source(1000, [0, 1, 2, 700]),
    after: result(1000, [700, undefined, 1]),
  };
  const { before, after, joins } = layOutItems(flow, 2);
  expect(before.map((line) => line.row?.index ?? `${line.count} more`)).toEqual([
    0,
    1,
    "698 more",
    700,
    "299 more",
  ]);
  expect(after.at(-1)).toMatchObject({ kind: "gap", count: 998 });
  expect(joins).toEqual([[3, 0]]);
});
