import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { hashtags } from "./solution";

types("hashtags takes a string and gives a string", () => {
  expectType<string>(hashtags("rye"));
  mustNotCompile(() => hashtags(["rye"]));
});

behaviour("Each tag is trimmed, lowered and marked", () => {
  expect(hashtags(" Crust ,OVEN"), 'hashtags(" Crust ,OVEN")').toBe("#crust #oven");
});

behaviour("Tags are sorted whatever their case", () => {
  expect(hashtags("Yeast,flour,Salt"), 'hashtags("Yeast,flour,Salt")').toBe("#flour #salt #yeast");
});

behaviour("Blank entries are dropped", () => {
  expect(hashtags("rye,,spelt"), 'hashtags("rye,,spelt")').toBe("#rye #spelt");
  expect(hashtags("rye, ,spelt"), 'hashtags("rye, ,spelt")').toBe("#rye #spelt");
});
