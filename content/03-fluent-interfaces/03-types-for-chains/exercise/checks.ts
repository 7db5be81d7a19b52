import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { List } from "./solution";

types("pluck has the type of the field", () => {
  const recipes = new List([{ name: "Dal", minutes: 40, tags: ["hot"] }]);
  expectType<string[]>(recipes.pluck("name").items);
  expectType<number[]>(recipes.pluck("minutes").items);
  expectType<string[][]>(recipes.pluck("tags").items);
  expectType<(number | undefined)[]>(new List<{ stars?: number }>([]).pluck("stars").items);
});

types("flatPluck removes one level of array from the type", () => {
  expectType<string[]>(new List([{ minutes: 40, tags: ["hot"] }]).flatPluck("tags").items);
  expectType<number[][]>(new List([{ trays: [[6, 6]] }]).flatPluck("trays").items);
});

types("flatPluck keeps the type of a field that is not an array", () => {
  const recipes = new List([{ name: "Dal", minutes: 40 }]);
  expectType<number[]>(recipes.flatPluck("minutes").items);
  expectType<string[]>(recipes.flatPluck("name").items);
});

types("flatPluck flattens a field that is an array only in some items", () => {
  expectType<string[]>(new List<{ cook: string | string[] }>([]).flatPluck("cook").items);
});

types("Another link can follow each of them", () => {
  expectType<boolean[]>(new List([{ oven: { fan: true } }]).pluck("oven").pluck("fan").items);
  expectType<number[]>(new List([{ steps: [{ minutes: 5 }] }]).flatPluck("steps").pluck("minutes").items);
});

types("A key that the items do not have is rejected", () => {
  const recipes = new List([{ name: "Dal", tags: ["hot"] }]);
  recipes.pluck("name");
  recipes.flatPluck("tags");
  mustNotCompile(() => recipes.pluck("nmae"));
  mustNotCompile(() => recipes.flatPluck("tgas"));
  mustNotCompile(() => recipes.pluck("name").pluck("tags"));
});

behaviour("pluck gives one value for each item", () => {
  const values = [0, "", undefined, ["hot"]];
  const list = new List(values.map((note) => ({ note })));
  expect(list.pluck("note").items, 'the items after pluck("note")').toEqual(values);
  expect(new List([]).pluck("note").items, "the items after pluck on an empty list").toEqual([]);
});

behaviour("flatPluck replaces each array with its items, one level deep", () => {
  const list = new List([{ trays: [1, 0] }, { trays: [] }, { trays: [[2, 3]] }]);
  expect(list.flatPluck("trays").items, 'the items after flatPluck("trays")').toEqual([1, 0, [2, 3]]);
});

behaviour("flatPluck keeps a value that is not an array", () => {
  const values = ["Dal", 0, "", undefined];
  const list = new List(values.map((note) => ({ note })));
  expect(list.flatPluck("note").items, 'the items after flatPluck("note")').toEqual(values);
});

behaviour("Neither link changes its receiver", () => {
  const list = new List([{ tags: ["hot"] }]);
  list.pluck("tags");
  expect(list.items, "the first list's items after pluck").toEqual([{ tags: ["hot"] }]);
  list.flatPluck("tags");
  expect(list.items, "the first list's items after flatPluck").toEqual([{ tags: ["hot"] }]);
});
