import { behaviour, expect, expectType, expectWithout, mustNotCompile, types } from "chainlens/checks";
import { countReturned, dailyRate, lateFee, reminders } from "./solution";

types('reminders gives items whose kind is exactly "late"', () => {
  expectType<{ title: string; kind: "late" }[]>(reminders([{ title: "Emma", daysLate: 4 }]));
  mustNotCompile(() => reminders([{ title: "Emma" }]));
});

types("countReturned accepts null items, and its result is a number", () => {
  expectType<number>(countReturned([4, null]));
  mustNotCompile(() => countReturned(["4"]));
});

types("dailyRate and lateFee both give a promise of a number", () => {
  expectType<Promise<number>>(dailyRate(async () => 15));
  expectType<Promise<number>>(lateFee(async () => 15, 4));
});

types("There is no cast, ! or any", () => {
  expectWithout("cast", "!", "any");
});

behaviour("reminders lists the first three late loans", () => {
  const loans = [0, 4, 1, 0, 9, 2].map((daysLate, index) => ({ title: `Book ${index + 1}`, daysLate }));
  expect(reminders(loans), "the reminders for loans that are 0, 4, 1, 0, 9 and 2 days late").toEqual([
    { title: "Book 2", kind: "late" },
    { title: "Book 3", kind: "late" },
    { title: "Book 5", kind: "late" },
  ]);
  expect(reminders([]), "reminders([])").toEqual([]);
});

behaviour("countReturned counts every item that is not null", () => {
  expect(countReturned([4, null, 0]), "countReturned([4, null, 0])").toBe(2);
  expect(countReturned([null, 7, 7, 1]), "countReturned([null, 7, 7, 1])").toBe(3);
  expect(countReturned([]), "countReturned([])").toBe(0);
});

behaviour("The loaded rate is used when there is one", async () => {
  expect(await dailyRate(async () => 0), "dailyRate when load gives 0").toBe(0);
  expect(await lateFee(async () => 15, 4), "the fee for 4 days at a rate of 15").toBe(60);
});

behaviour("The rate is the number 20 when loading fails", async () => {
  const offline = () => Promise.reject(new Error("The server is offline"));
  expect(await dailyRate(offline), "dailyRate when load rejects").toBe(20);
  expect(await lateFee(offline, 3), "the fee for 3 days when load rejects").toBe(60);
});
