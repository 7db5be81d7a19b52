import { behaviour, expect, expectType, expectWithout, mustNotCompile, types } from "chainlens/checks";
import { firstToReach, scores } from "./solution";

const rowsOf = (...texts: (string | null)[]) => texts.map((score, index) => ({ team: `Team ${index + 1}`, score }));

types("Both functions accept gaps, and their results have none", () => {
  expectType<number[]>(scores([null, undefined, { team: "Owls", score: null }]));
  expectType<string>(firstToReach([null, undefined, { team: "Owls", score: null }], 5));
  mustNotCompile(() => scores(["12"]));
  mustNotCompile(() => firstToReach(["12"], 5));
});

types("There is no cast, ! or any", () => {
  expectWithout("cast", "!", "any");
});

behaviour("scores reads every score with radix 10", () => {
  expect(scores(rowsOf("12", "10", "11")), 'the scores for "12", "10" and "11"').toEqual([12, 10, 11]);
  expect(scores(rowsOf("7 points", "-2", "4.9")), 'the scores for "7 points", "-2" and "4.9"').toEqual([7, -2, 4]);
});

behaviour("scores skips the rows that are not valid, and keeps 0", () => {
  expect(scores([null, ...rowsOf("5"), undefined]), 'the scores for a null row, "5" and an undefined row').toEqual([5]);
  expect(scores(rowsOf(null, "", "absent", "0")), 'the scores for null, "", "absent" and "0"').toEqual([0]);
  expect(scores([]), "scores([])").toEqual([]);
});

behaviour("firstToReach returns the first team with at least the target", () => {
  expect(firstToReach(rowsOf("9", "10", "30"), 10), 'the first to reach 10 among "9", "10" and "30"').toBe("Team 2");
  expect(firstToReach(rowsOf("7 points"), 7), 'the first to reach 7 with "7 points"').toBe("Team 1");
  expect(firstToReach([{ team: "", score: "3" }], 1), 'the result for a team named ""').toBe("");
});

behaviour("firstToReach skips the rows that are not valid", () => {
  const rows = [null, undefined, ...rowsOf(null, "", "absent", "0")];
  expect(firstToReach(rows, 0), 'the first to reach 0 among two missing rows, null, "", "absent" and "0"').toBe("Team 4");
});

behaviour('firstToReach returns "nobody" when no team reaches the target', () => {
  expect(firstToReach(rowsOf("3", "4"), 5), 'the first to reach 5 among "3" and "4"').toBe("nobody");
  expect(firstToReach([], 0), "firstToReach([], 0)").toBe("nobody");
});
