import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Stocktake } from "./solution";

type Digit = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Counted = `bay${"" | 1 | 2 | 3 | 4 | 5}${Digit}`;
type Closed = `bay${1 | 2 | 3 | 4 | 5 | 6}0`;
type SixtyBays = Record<Counted, number> & Record<Closed, string>;

types("A short chain has its exact type", () => {
  const counts = new Stocktake().set("dock", 4).set("cage", "locked").done();
  expectType<{ dock: number; cage: string }>(counts);
  mustNotCompile(() => counts.roof);
});

types("Setting a key again replaces its type", () => {
  const counts = new Stocktake().set("dock", 4).set("cage", 2).set("dock", "flooded").done();
  expectType<string>(counts.dock);
  expectType<number>(counts.cage);
  expectType<{ dock: number }>(new Stocktake().set("dock", 4).set("dock", "flooded").set("dock", 0).done());
});

types("A value can have any type", () => {
  const counts = new Stocktake().set("open", true).set("shelves", [1, 2]).done();
  expectType<{ open: boolean; shelves: number[] }>(counts);
});

types("A chain of 60 links has its exact type", () => {
  const counts = new Stocktake()
    .set("bay1", 42)
    .set("bay2", 79)
    .set("bay3", 26)
    .set("bay4", 63)
    .set("bay5", 10)
    .set("bay6", 47)
    .set("bay7", 84)
    .set("bay8", 31)
    .set("bay9", 68)
    .set("bay10", "closed")
    .set("bay11", 52)
    .set("bay12", 89)
    .set("bay13", 36)
    .set("bay14", 73)
    .set("bay15", 20)
    .set("bay16", 57)
    .set("bay17", 94)
    .set("bay18", 41)
    .set("bay19", 78)
    .set("bay20", "closed")
    .set("bay21", 62)
    .set("bay22", 9)
    .set("bay23", 46)
    .set("bay24", 83)
    .set("bay25", 30)
    .set("bay26", 67)
    .set("bay27", 14)
    .set("bay28", 51)
    .set("bay29", 88)
    .set("bay30", "closed")
    .set("bay31", 72)
    .set("bay32", 19)
    .set("bay33", 56)
    .set("bay34", 93)
    .set("bay35", 40)
    .set("bay36", 77)
    .set("bay37", 24)
    .set("bay38", 61)
    .set("bay39", 8)
    .set("bay40", "closed")
    .set("bay41", 82)
    .set("bay42", 29)
    .set("bay43", 66)
    .set("bay44", 13)
    .set("bay45", 50)
    .set("bay46", 87)
    .set("bay47", 34)
    .set("bay48", 71)
    .set("bay49", 18)
    .set("bay50", "closed")
    .set("bay51", 92)
    .set("bay52", 39)
    .set("bay53", 76)
    .set("bay54", 23)
    .set("bay55", 60)
    .set("bay56", 7)
    .set("bay57", 44)
    .set("bay58", 81)
    .set("bay59", 28)
    .set("bay60", "closed")
    .done();
  expectType<number>(counts.bay1);
  expectType<string>(counts.bay10);
  expectType<SixtyBays>(counts);
  mustNotCompile(() => counts.bay61);
});

behaviour("done gives every value that was set", () => {
  const counts = new Stocktake().set("dock", 4).set("cage", "locked").done();
  expect(counts, "the result").toEqual({ dock: 4, cage: "locked" });
});

behaviour("Setting a key again replaces its value", () => {
  const counts = new Stocktake().set("dock", 4).set("dock", "flooded").done();
  expect(counts, "the result").toEqual({ dock: "flooded" });
});

behaviour("0 and an empty string are values too", () => {
  const counts = new Stocktake().set("dock", 4).set("dock", 0).set("cage", "").done();
  expect(counts, "the result").toEqual({ dock: 0, cage: "" });
});
