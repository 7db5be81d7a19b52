import { expect, test } from "vitest";
import { exportBackup, importBackup } from "./backup";
import { RecordStore } from "./record-store";
import { dueTimeOf, recordReview } from "./review";

const laps = { slug: "hidden-mutation", file: "laps.ts", answer: "[ 69 ]" };
const THREE_DAYS = 3 * 24 * 3600 * 1000;

function storeWith(guess?: string) {
  // Blocked storage keeps its records in memory.
  const store = new RecordStore(() => {
    throw new Error("blocked");
  });
  if (guess) store.write("setting", "prediction/hidden-mutation/laps.ts", { value: guess });
  return store;
}

test.each([
  [undefined, undefined],
  ["[69]", undefined],
  ["78", 0],
  [" ", 0],
])("after the answer %j in the lesson, it is due from %s", (guess, due) => {
  expect(dueTimeOf(storeWith(guess), laps)).toBe(due);
});

test("a missed prediction needs two right answers, days apart, and a wrong one starts again", () => {
  const store = storeWith("78");
  const dueAfter = (guess: string, now: number) => (
    recordReview(store, laps, guess, now),
    dueTimeOf(store, laps)
  );
  expect(dueAfter("[69]", 10)).toBe(10 + THREE_DAYS);
  expect(dueAfter("[69]", 20)).toBe(10 + THREE_DAYS);
  expect(dueAfter("78", 10 + THREE_DAYS)).toBe(0);
  expect(dueAfter("[69]", 2 * THREE_DAYS)).toBe(3 * THREE_DAYS);
  expect(dueAfter("[69]", 3 * THREE_DAYS)).toBeUndefined();
});

test("the review travels in the exported file", () => {
  const [here, there] = [storeWith("78"), storeWith()];
  recordReview(here, laps, "[69]", 10);
  importBackup(there, exportBackup(here));
  expect(dueTimeOf(there, laps)).toBe(10 + THREE_DAYS);
});
