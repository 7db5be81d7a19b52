import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { select } from "./solution";

types("end() has the type of the selection before it", () => {
  const lengths = select(["Soil"]).find((title) => [title.length]);
  expectType<number[]>(lengths.items);
  expectType<string[]>(lengths.end().items);
  expectType<number[]>(lengths.filter((length) => length > 3).end().items);
  mustNotCompile(() => lengths.end().each((title) => title.toFixed()));
});

types("The types hold at every depth, and through each", () => {
  const flags = select(["Soil"]).find((title) => [title.length]).find((n) => [n > 3]);
  expectType<number[]>(flags.each(() => {}).end().items);
  expectType<string[]>(flags.end().end().items);
  expectType<string[]>(flags.filter((flag) => flag).end().end().end().items);
});

types("The last end() has the type undefined", () => {
  expectType<undefined>(select(["Soil"]).end());
  expectType<undefined>(select(["Soil"]).each(() => {}).end());
  expectType<undefined>(select(["Soil"]).find((title) => [title.length]).end().end());
  expectType<undefined>(select(["Soil"]).filter((title) => title !== "").end().end());
});

behaviour("end() returns the selection that find was called on", () => {
  const top = select(["a bc", "d"]);
  const words = top.find((text) => text.split(" "));
  const letters = words.find((word) => word.split(""));
  expect(letters.items, "the items after two calls to find").toEqual(["a", "b", "c", "d"]);
  expect(letters.end(), "the result of end()").toBe(words);
  expect(letters.end().end(), "the result of end().end()").toBe(top);
  expect(top.end(), "the result of end() straight after select").toBe(undefined);
});

behaviour("end() goes back over filter, and ignores each", () => {
  const all = select([1, 2, 3, 4]);
  const visited: number[] = [];
  const back = all.filter((n) => n > 2).each((n) => visited.push(n)).end();
  expect(visited, "the items visited").toEqual([3, 4]);
  expect(back, "the result of end() after filter and each").toBe(all);
  expect(all.items, "the items of the first selection").toEqual([1, 2, 3, 4]);
});

behaviour("end() works when nothing or everything was selected", () => {
  const all = select([1, 2]);
  expect(all.find(() => []).end(), "end() after a find that found nothing").toBe(all);
  expect(all.filter(() => false).end(), "end() after a filter that kept nothing").toBe(all);
  expect(all.filter(() => true).end(), "end() after a filter that kept everything").toBe(all);
  const none = select([]);
  expect(none.find(() => [1]).end(), "end() after find on an empty selection").toBe(none);
  expect(none.filter(() => true).end(), "end() after filter on an empty selection").toBe(none);
});
