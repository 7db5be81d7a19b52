import { behaviour, expect, expectType, expectWithout, mustNotCompile, types } from "chainlens/checks";
import { totals } from "./solution";

const day = () => [
  { route: 12 as const, passengers: 30 },
  { route: "N1" as const, passengers: 4 },
  { route: 7 as const, passengers: 18 },
  { route: 12 as const, passengers: 25 },
  { route: 7 as const, passengers: 0 },
];

types("totals returns a Map whose keys are routes", () => {
  expectType<Map<7 | 12 | 40 | "N1", number>>(totals([], [7, "N1"]));
  mustNotCompile(() => totals([], [7]).get(8));
  mustNotCompile(() => totals([], [7]).get("7"));
  mustNotCompile(() => totals([], [8]));
});

types("The answer has no cast, any or !", () => {
  expectWithout("cast", "any", "!");
});

behaviour("Each total adds up the passengers of one route", () => {
  const result = totals(day(), [7, 12, "N1"]);
  expect(result instanceof Map, "whether the result is a Map").toBe(true);
  expect(result.get(12), "the total for route 12, with trips of 30 and 25,").toBe(55);
  expect(result.get(7), "the total for route 7, with trips of 18 and 0,").toBe(18);
  expect(result.get("N1"), "the total for route N1, with one trip of 4,").toBe(4);
});

behaviour("The keys are in the given order", () => {
  expect([...totals(day(), ["N1", 12, 7]).keys()], "the keys").toEqual(["N1", 12, 7]);
  expect([...totals(day(), [7, "N1", 12]).keys()], "the keys").toEqual([7, "N1", 12]);
});

behaviour("A route with no trips has the total 0", () => {
  expect([...totals(day(), [40, 7, 12, "N1"])][0], "the first entry, for a route with no trips,").toEqual([40, 0]);
  expect([...totals([], [12, 7])], "the entries when there are no trips").toEqual([[12, 0], [7, 0]]);
});

behaviour("A route that is not in the order is left out", () => {
  expect([...totals(day(), [12]).keys()], "the keys for the order [12]").toEqual([12]);
  expect([...totals(day(), []).keys()], "the keys for an empty order").toEqual([]);
});

behaviour("The arguments do not change", () => {
  const trips = day();
  const order = [12, "N1", 7];
  totals(trips, order);
  expect(trips, "the trips after the call").toEqual(day());
  expect(order, "the order after the call").toEqual([12, "N1", 7]);
});
