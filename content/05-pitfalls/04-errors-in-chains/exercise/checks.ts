import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Stock } from "./solution";

types("add and take chain, and commit gives an Outcome", () => {
  const change = new Stock({ bolt: 5 }).change().add("nut", 1).take("bolt", 1);
  expectType<{ ok: true } | { ok: false; short: string }>(change.commit());
  mustNotCompile(() => change.take("bolt", "1"));
  mustNotCompile(() => change.add("bolt", "1"));
});

behaviour("A change that can be met is applied in full", () => {
  const stock = new Stock({ bolt: 5, nut: 2 });
  const outcome = stock.change().take("bolt", 3).take("nut", 2).add("kit", 1).commit();
  expect(outcome, "the outcome").toEqual({ ok: true });
  expect(stock.count("bolt"), "the bolts left").toBe(2);
  expect(stock.count("nut"), "the nuts left").toBe(0);
  expect(stock.count("kit"), "the number of kits").toBe(1);
});

behaviour("Nothing changes before commit", () => {
  const stock = new Stock({ bolt: 5 });
  stock.change().take("bolt", 3).add("kit", 1);
  expect(stock.count("bolt"), "the bolts before commit").toBe(5);
  expect(stock.count("kit"), "the kits before commit").toBe(0);
});

behaviour("A shortage changes nothing, and the first one is reported", () => {
  const stock = new Stock({ bolt: 5, nut: 2 });
  const outcome = stock.change().take("bolt", 3).add("kit", 1).take("nut", 3).take("pin", 1).commit();
  expect(outcome, "the outcome").toEqual({ ok: false, short: "nut" });
  expect(stock.count("bolt"), "the bolts after a failed change").toBe(5);
  expect(stock.count("kit"), "the kits after a failed change").toBe(0);
});

behaviour("Each step sees the steps before it, and not those after", () => {
  const change = () => new Stock({ bolt: 5 }).change();
  const short = { ok: false, short: "bolt" };
  expect(change().add("bolt", 2).take("bolt", 7).commit(), "adding 2 to 5, then taking 7").toEqual({ ok: true });
  expect(change().take("bolt", 3).take("bolt", 3).commit(), "taking 3 from 5 twice").toEqual(short);
  expect(change().take("bolt", 7).add("bolt", 2).commit(), "taking 7 from 5, then adding 2").toEqual(short);
});

behaviour("commit judges the stock as it is at that moment", () => {
  const stock = new Stock({ bolt: 5 });
  const first = stock.change().take("bolt", 4);
  const second = stock.change().take("bolt", 4);
  first.commit();
  expect(second.commit(), "the second of two changes that each take 4 from 5").toEqual({
    ok: false,
    short: "bolt",
  });
  expect(stock.count("bolt"), "the bolts left").toBe(1);
});

behaviour("Two open changes can both succeed", () => {
  const stock = new Stock({ bolt: 5 });
  const first = stock.change().take("bolt", 1).add("kit", 1);
  const second = stock.change().take("bolt", 2).add("kit", 2);
  first.commit();
  second.commit();
  expect(stock.count("bolt"), "the bolts after taking 1 and 2 from 5").toBe(2);
  expect(stock.count("kit"), "the kits after adding 1 and 2").toBe(3);
});

behaviour("A code that is not in stock has a count of 0", () => {
  const change = () => new Stock({ bolt: 5 }).change();
  expect(change().take("pin", 1).commit(), "taking 1 of an unknown code").toEqual({ ok: false, short: "pin" });
  expect(change().take("pin", 0).commit(), "taking 0 of an unknown code").toEqual({ ok: true });
  expect(change().take("", 1).commit(), 'taking 1 of the code ""').toEqual({ ok: false, short: "" });
  expect(change().commit(), "a change with no steps").toEqual({ ok: true });
});

behaviour("A count that reaches 0 stays at 0 for the next step", () => {
  const outcome = new Stock({ bolt: 5 }).change().take("bolt", 5).take("bolt", 1).commit();
  expect(outcome, "taking 5 from 5, then taking 1").toEqual({ ok: false, short: "bolt" });
});
