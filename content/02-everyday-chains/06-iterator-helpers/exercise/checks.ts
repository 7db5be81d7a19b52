import { behaviour, expect, expectChain, expectType, mustNotCompile, types } from "chainlens/checks";
import { departures, nextBuses } from "./solution";

/** Yields 0, 10, 20 and so on. It throws where an endless source would hang the checks. */
function* everyTenMinutes(pulled: number[] = []) {
  for (let time = 0; time < 5000; time += 10) {
    pulled.push(time);
    yield time;
  }
  throw new Error("nextBuses pulled 500 items from an endless source, and did not stop.");
}

types("departures returns an iterator of numbers, and nextBuses returns an array of strings", () => {
  expectType<number[]>(departures(360, 20).take(2).toArray());
  expectType<string[]>(nextBuses(departures(360, 20), 400, 2));
  mustNotCompile(() => nextBuses(360, 400, 2));
});

types("nextBuses is written as a chain", () => {
  expectChain("nextBuses", 3);
});

behaviour("departures starts at first and adds gap each time", () => {
  const firstThree = ([a, b, c]: Iterable<number>) => [a, b, c];
  expect(firstThree(departures(360, 20)), "the first three of departures(360, 20)").toEqual([360, 380, 400]);
  expect(firstThree(departures(0, 7)), "the first three of departures(0, 7)").toEqual([0, 7, 14]);
});

behaviour("departures does not end", () => {
  const later = Iterator.from(departures(0, 10)).drop(20000).next();
  expect(later.value, "the time after 20,000 others from departures(0, 10)").toBe(200000);
});

behaviour("nextBuses returns the first matches, formatted", () => {
  expect(nextBuses(everyTenMinutes(), 605, 3), "the next 3 buses at 10:05, with one every 10 minutes").toEqual(["10:10", "10:20", "10:30"]);
  expect(nextBuses(everyTenMinutes(), 0, 1), "the next bus at 00:00, when one leaves at 00:00").toEqual(["00:00"]);
  expect(nextBuses(everyTenMinutes(), 30, 0), "the next 0 buses").toEqual([]);
});

behaviour("nextBuses goes on past midnight", () => {
  expect(nextBuses(everyTenMinutes(), 1425, 3), "the next 3 buses at 23:45").toEqual(["23:50", "00:00", "00:10"]);
});

behaviour("nextBuses pulls no more items than it needs", () => {
  const pulled: number[] = [];
  nextBuses(everyTenMinutes(pulled), 15, 2);
  expect(pulled, "the times pulled to find 2 buses at 00:15").toEqual([0, 10, 20, 30]);
});

behaviour("nextBuses works when the times end early", () => {
  function* lastBuses() {
    yield 1380;
    yield 1410;
  }
  expect(nextBuses(lastBuses(), 1400, 3), "the next 3 buses when only one is left").toEqual(["23:30"]);
  expect(nextBuses(lastBuses(), 1420, 3), "the next 3 buses when none is left").toEqual([]);
});
