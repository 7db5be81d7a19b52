import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { water } from "./solution";

type Plan = { plant: string; millilitres: number; everyDays: number };

types("A sentence ends in a Plan, with its phrases in either order", () => {
  expectType<Plan>(water("mint").with(2).litres().every(3).days().plan());
  expectType<Plan>(water("mint").every(1).weeks().with(250).millilitres().plan());
  expectType<Plan>(water("mint").plan());
});

types("Only a unit of the right kind can follow a number", () => {
  water("mint").with(2).litres().every(3).days();
  mustNotCompile(() => water("mint").with(2).days());
  mustNotCompile(() => water("mint").every(3).litres());
  mustNotCompile(() => water("mint").with(2).plan());
  mustNotCompile(() => water("mint").every(3).plan());
  mustNotCompile(() => water("mint").with(2).every(3));
  mustNotCompile(() => water("mint").every(3).with(2));
  mustNotCompile(() => water("mint").with(2).weeks());
  mustNotCompile(() => water("mint").with(2).with(2));
  mustNotCompile(() => water("mint").every(3).millilitres());
  mustNotCompile(() => water("mint").every(3).every(3));
});

types("A unit needs a number before it", () => {
  water("mint").with(2).litres();
  mustNotCompile(() => water("mint").litres());
  mustNotCompile(() => water("mint").millilitres());
  mustNotCompile(() => water("mint").days());
  mustNotCompile(() => water("mint").weeks());
  mustNotCompile(() => water("mint").with(2).litres().litres());
  mustNotCompile(() => water("mint").with(2).millilitres().days());
  mustNotCompile(() => water("mint").every(3).weeks().millilitres());
  mustNotCompile(() => water("mint").every(3).days().weeks());
  mustNotCompile(() => water("mint").with("2"));
  mustNotCompile(() => water("mint").every("3"));
});

behaviour("Litres become millilitres", () => {
  const plan = water("squash").with(4).litres().every(2).days().plan();
  expect({ ...plan }, "the plan for 4 litres every 2 days").toEqual({ plant: "squash", millilitres: 4000, everyDays: 2 });
});

behaviour("Weeks become days", () => {
  const plan = water("cactus").every(3).weeks().with(50).millilitres().plan();
  expect({ ...plan }, "the plan for 50 millilitres every 3 weeks").toEqual({ plant: "cactus", millilitres: 50, everyDays: 21 });
});

behaviour("An amount can be 0 or a fraction", () => {
  expect(water("aloe").with(0).litres().plan().millilitres, "the amount after with(0).litres()").toBe(0);
  expect(water("aloe").with(0).millilitres().plan().millilitres, "the amount after with(0).millilitres()").toBe(0);
  expect(water("aloe").with(1.5).litres().plan().millilitres, "the amount after with(1.5).litres()").toBe(1500);
});

behaviour("A phrase that is left out keeps its default", () => {
  expect(water("basil").every(2).days().plan().millilitres, "the default amount").toBe(500);
  expect(water("basil").with(1).litres().plan().everyDays, "the default interval").toBe(1);
});

behaviour("Two sentences share nothing", () => {
  const fern = water("fern").with(3).litres();
  water("thyme").with(80).millilitres().every(5).days();
  expect({ ...fern.plan() }, "the fern's plan").toEqual({ plant: "fern", millilitres: 3000, everyDays: 1 });
});
