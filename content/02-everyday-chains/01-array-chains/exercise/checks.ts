import { behaviour, expect, expectChain, expectType, mustNotCompile, types } from "chainlens/checks";
import { revenue, topItems } from "./solution";

const item = (product: string, price: number, quantity: number) => ({ product, price, quantity });
const week = () => [
  { paid: true, items: [item("Pen", 3, 3), item("Desk", 100, 1)] },
  { paid: false, items: [item("Sofa", 900, 1)] },
  { paid: true, items: [] },
  { paid: true, items: [item("Rug", 40, 1), item("Mug", 8, 10)] },
];

types("revenue returns a number, and topItems returns strings", () => {
  expectType<number>(revenue([]));
  expectType<string[]>(topItems([], 3));
  mustNotCompile(() => revenue(["Lamp"]));
  mustNotCompile(() => topItems(["Lamp"], 3));
});

types("Both functions are written as chains", () => {
  expectChain("revenue", 2);
  expectChain("topItems", 3);
});

behaviour("revenue adds the amounts of the paid sales", () => {
  expect(revenue([{ paid: true, items: [item("Pen", 3, 4), item("Mug", 8, 0)] }]), "the revenue from 4 pens at 3 and 0 mugs at 8").toBe(12);
  expect(revenue(week()), "the revenue from paid amounts of 9, 100, 40 and 80, and an unpaid 900").toBe(229);
});

behaviour("Both functions work when nothing is paid", () => {
  const unpaid = [{ paid: false, items: [item("Sofa", 900, 1)] }];
  expect(revenue([]), "revenue([])").toBe(0);
  expect(revenue(unpaid), "the revenue from one unpaid sale").toBe(0);
  expect(topItems([], 2), "topItems([], 2)").toEqual([]);
  expect(topItems(unpaid, 2), "the top items of one unpaid sale").toEqual([]);
});

behaviour("topItems returns the largest paid amounts, largest first", () => {
  expect(topItems(week(), 2), "the top 2 items").toEqual(["Desk: 100", "Mug: 80"]);
  expect(topItems(week(), 9), "the top 9 of 4 items").toEqual(["Desk: 100", "Mug: 80", "Rug: 40", "Pen: 9"]);
  expect(topItems(week(), 0), "the top 0 items").toEqual([]);
});

behaviour("Equal amounts stay in order, and no item is merged or lost", () => {
  const sales = [{ paid: true, items: [item("Pen", 3, 2), item("Bag", 0, 1), item("Pen", 6, 1), item("Ink", 2, 3)] }];
  expect(topItems(sales, 4), "the top 4 items").toEqual(["Pen: 6", "Pen: 6", "Ink: 6", "Bag: 0"]);
});

behaviour("The sales do not change", () => {
  const sales = week();
  revenue(sales);
  expect(sales, "the sales after revenue").toEqual(week());
  topItems(sales, 2);
  expect(sales, "the sales after topItems").toEqual(week());
});
