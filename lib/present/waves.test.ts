import { expect, test } from "vitest";
import { wavesOf } from "./waves";

const lane = (orders, total = orders.length, until = undefined) => ({
  kind: "stream",
  total,
  signals: orders.map((order) => ({ kind: "item", order, until })),
});
const numbers = (...lanes) =>
  wavesOf(lanes).map(({ signals }) => signals.map((signal) => signal?.number ?? "-").join(""));

test("an item lines up with what it led to", () => {
  expect(numbers(lane([1, 3, 4]), lane([2, 5]))).toEqual(["12", "3-", "45"]);
});

test("a value that is sent after the delivery of another is a wave of its own", () => {
  expect(numbers(lane([1], 1, 1), lane([2]))).toEqual(["1-", "-2"]);
});

test("waves stop where a lane's record does", () => {
  expect(numbers(lane([1], 500), lane([2, 9]))).toEqual(["12"]);
});
