import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { stockReport } from "./solution";

const item = (code: string, aisle: number, count: number, damaged = false) => ({ code, aisle, count, damaged });
const stock = () => [
  item("NUT", 1, 2),
  item("SAW", 2, 1, true),
  item("BOLT", 1, 50, true),
  item("PIN", 1, 9, true),
  item("HOOK", 1, 10),
  item("CLIP", 1, 0, true),
];

types("stockReport keeps its parameters and its result type", () => {
  expectType<{ low: string[]; damaged: string[] }>(stockReport([], 1));
  expectType<string[]>(stockReport([], 1, 2).low);
  mustNotCompile(() => stockReport([], "1"));
});

behaviour("The low list includes undamaged items", () => {
  expect(stockReport(stock(), 1).low, "the low list").toEqual(["NUT", "PIN", "CLIP"]);
});

behaviour("The damaged list includes well-stocked items", () => {
  expect(stockReport(stock(), 1).damaged, "the damaged list").toEqual(["BOLT", "PIN", "CLIP"]);
});

behaviour("The limit applies to each list", () => {
  expect(stockReport(stock(), 1, 2), "the report with a limit of 2").toEqual({
    low: ["NUT", "PIN"],
    damaged: ["BOLT", "PIN"],
  });
  expect(stockReport(stock(), 1, 0), "the report with a limit of 0").toEqual({ low: [], damaged: [] });
});

behaviour("One report does not affect the next", () => {
  stockReport(stock(), 1, 0);
  expect(stockReport(stock(), 2), "the report for aisle 2").toEqual({ low: ["SAW"], damaged: ["SAW"] });
});

behaviour("Aisle 0 is an aisle like any other", () => {
  const items = [item("MOP", 0, 1), item("SAW", 2, 1, true)];
  expect(stockReport(items, 0), "the report for aisle 0").toEqual({ low: ["MOP"], damaged: [] });
  expect(stockReport(items, 7, 3), "the report for an empty aisle").toEqual({ low: [], damaged: [] });
});
