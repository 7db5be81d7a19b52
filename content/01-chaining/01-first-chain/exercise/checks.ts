import { behaviour, expect, expectChain, expectType, mustNotCompile, types } from "chainlens/checks";
import { hashtags } from "./solution";

types("hashtags takes a string and gives a string", () => {
  expectType<string>(hashtags("rye"));
  mustNotCompile(() => hashtags(["rye"]));
});

types("hashtags is written as a chain", () => {
  // Two calls would let in statements with `tag.trim().toLowerCase()` in a callback.
  expectChain("hashtags", 3);
});

behaviour("Each tag is trimmed, is in lower case and starts with #", () => {
  expect(hashtags(" Crust ,OVEN"), 'hashtags(" Crust ,OVEN")').toBe("#crust #oven");
});

behaviour("Tags are sorted whatever their case", () => {
  expect(hashtags("Yeast,flour,Salt"), 'hashtags("Yeast,flour,Salt")').toBe("#flour #salt #yeast");
});

behaviour("Blank entries are dropped", () => {
  expect(hashtags("rye,,spelt"), 'hashtags("rye,,spelt")').toBe("#rye #spelt");
  expect(hashtags("rye, ,spelt"), 'hashtags("rye, ,spelt")').toBe("#rye #spelt");
  expect(hashtags(",rye,   ,"), 'hashtags(",rye,   ,")').toBe("#rye");
});

behaviour("A list with no tags gives an empty string", () => {
  expect(hashtags(""), 'hashtags("")').toBe("");
  expect(hashtags(" , "), 'hashtags(" , ")').toBe("");
});
