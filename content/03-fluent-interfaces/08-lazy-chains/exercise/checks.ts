import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Sequence } from "./solution";

/** Counts 1, 2, 3… and throws where an eager answer would hang. */
function endless() {
  const source = {
    pulled: 0,
    numbers: new Sequence(function* () {
      for (let n = 1; ; n += 1) {
        if (++source.pulled > 5000) throw new Error("5,000 items were pulled from an endless source.");
        yield n;
      }
    }),
  };
  return source;
}

types("map changes the item type, and filter and take keep it", () => {
  const numbers = new Sequence(() => [1, 2, 3]);
  expectType<string[]>(numbers.map((n) => n.toFixed(1)).toArray());
  expectType<number[]>(numbers.filter((n) => n > 1).toArray());
  expectType<number[]>(numbers.take(2).toArray());
  mustNotCompile(() => numbers.map((n) => `${n}`).filter((text) => text.toFixed(1) === "1.0"));
});

behaviour("Nothing runs before toArray()", () => {
  let work = 0;
  const short = new Sequence(function* () {
    for (const n of [1, 2, 3]) yield (work += 1, n);
  });
  short.map((n) => (work += 1, n)).filter(() => ++work > 0).take(2);
  expect(work, "the number of items pulled and callbacks run").toBe(0);
});

behaviour("The links work in any order on an endless source", () => {
  const squares = endless().numbers.filter((n) => n % 2 === 0).map((n) => n * n).take(3);
  expect(squares.toArray(), "the first three even squares").toEqual([4, 16, 36]);
  const odd = endless().numbers.take(5).map((n) => n + 10).filter((n) => n % 2 === 1);
  expect(odd.toArray(), "the odd numbers from 11 to 15").toEqual([11, 13, 15]);
});

behaviour("take pulls no more than it needs", () => {
  const source = endless();
  source.numbers.filter((n) => n % 5 === 0).take(2).toArray();
  expect(source.pulled, "the number of items pulled to find 5 and 10").toBe(10);
  const untouched = endless();
  expect(untouched.numbers.take(0).toArray(), "the result of take(0)").toEqual([]);
  expect(untouched.pulled, "the number of items pulled by take(0)").toBe(0);
});

behaviour("take stops when a short source runs out", () => {
  expect(new Sequence(() => ["cave", "crypt"]).take(5).toArray(), "five taken from two").toEqual(["cave", "crypt"]);
});

behaviour("A sequence can be branched and run again", () => {
  const three = endless().numbers.take(3);
  expect(three.map((n) => -n).toArray(), "a branch").toEqual([-1, -2, -3]);
  expect(three.toArray(), "the sequence after its branch ran").toEqual([1, 2, 3]);
  expect(three.toArray(), "the same sequence again").toEqual([1, 2, 3]);
});

behaviour("No link changes the sequence that it is called on", () => {
  const numbers = new Sequence(() => [1, 2, 3]);
  numbers.map((n) => -n);
  expect(numbers.toArray(), "a sequence after map was called on it").toEqual([1, 2, 3]);
  numbers.filter((n) => n > 1);
  expect(numbers.toArray(), "a sequence after filter was called on it").toEqual([1, 2, 3]);
  numbers.take(1);
  expect(numbers.toArray(), "a sequence after take was called on it").toEqual([1, 2, 3]);
});

behaviour("The results of map and filter can run again", () => {
  const mapped = new Sequence(() => [1, 2, 3]).map((n) => -n);
  mapped.toArray();
  expect(mapped.toArray(), "the second run after map").toEqual([-1, -2, -3]);
  const filtered = new Sequence(() => [1, 2, 3]).filter((n) => n > 1);
  filtered.toArray();
  expect(filtered.toArray(), "the second run after filter").toEqual([2, 3]);
});

behaviour("Zero, the empty string, null and undefined are ordinary items", () => {
  const items = new Sequence(() => [0, "", null, undefined, 5]).map((item) => item).filter(() => true).take(5);
  expect(items.toArray(), "the items after map, filter and take").toEqual([0, "", null, undefined, 5]);
});
