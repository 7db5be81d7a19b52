import { behaviour, expect, expectChain, expectType, mustNotCompile, types } from "chainlens/checks";
import { showOrders } from "./solution";

const waiting = (dish: string) => ({ dish, ready: false });
const ready = (dish: string) => ({ dish, ready: true });

function resetPage(): void {
  document.body.innerHTML = '<ul id="menu"><li>Fish</li></ul><ul id="orders"></ul>';
}
const textsOf = (selector: string) => Array.from(document.querySelectorAll(selector), (item) => item.textContent);

types("showOrders takes an array of orders", () => {
  showOrders([{ dish: "Soup", ready: true }]);
  const order = null as unknown as Parameters<typeof showOrders>[0][number];
  expectType<string>(order.dish);
  mustNotCompile(() => showOrders(["Soup"]));
});

types("showOrders is written as a chain", () => {
  expectChain("showOrders", 4);
});

behaviour("An empty list gets one item for each order", () => {
  resetPage();
  showOrders([waiting("Soup"), ready("Pie"), waiting("Soup")]);
  expect(textsOf("#orders > li"), "the items for Soup, Pie and Soup").toEqual(["Soup", "Pie", "Soup"]);
  expect(textsOf("#orders .ready"), "the items with the class ready").toEqual(["Pie"]);
});

behaviour("Later calls add, update and remove items", () => {
  resetPage();
  showOrders([waiting("Soup")]);
  showOrders([waiting("Pie"), waiting("Stew"), waiting("Soup")]);
  expect(textsOf("#orders > li"), "the items after a call with more orders").toEqual(["Pie", "Stew", "Soup"]);
  showOrders([waiting("Stew")]);
  expect(textsOf("#orders > li"), "the items after a call with fewer orders").toEqual(["Stew"]);
  showOrders([]);
  expect(textsOf("#orders > li"), "the items after showOrders([])").toEqual([]);
});

behaviour("The class ready follows the latest orders", () => {
  resetPage();
  showOrders([ready("Soup"), waiting("Pie")]);
  showOrders([waiting("Stew"), ready("Pie")]);
  expect(textsOf("#orders .ready"), "the items with the class ready, when only Pie is ready now").toEqual(["Pie"]);
});

behaviour("A dish is shown as plain text", () => {
  resetPage();
  showOrders([waiting("<b>Pie</b>"), waiting("")]);
  expect(textsOf("#orders > li"), "the texts of the items").toEqual(["<b>Pie</b>", ""]);
});

behaviour("Other lists do not change", () => {
  resetPage();
  showOrders([ready("Soup"), ready("Pie")]);
  expect(document.querySelector("#menu")?.outerHTML, "another list on the page").toBe('<ul id="menu"><li>Fish</li></ul>');
});
