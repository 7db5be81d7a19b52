import { expect, test } from "vitest";
import { wavesOf } from "./waves";

const lane = (orders, total = orders.length, at = 0) => ({
  kind: "stream",
  total,
  signals: orders.map((order) => ({ kind: "item", order, at })),
});
const turns = (...lanes) =>
  wavesOf(lanes).map(({ signals }) => signals.map((signal) => signal?.turn ?? "-").join(""));

test("an item lines up with what it led to", () => {
  expect(turns(lane([1, 3, 4]), lane([2, 5]))).toEqual(["12", "3-", "45"]);
});

test("a delayed value is a wave of its own", () => {
  expect(turns(lane([1]), lane([2], 1, 100))).toEqual(["1-", "-2"]);
});

test("waves stop where a lane's record does", () => {
  expect(turns(lane([1], 500), lane([2, 9]))).toEqual(["12"]);
});
