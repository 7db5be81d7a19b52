import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { select } from "./solution";

type Bed = { name: string; rows: Row[] };
type Row = { metres: number; crops: string[] };

const beds: Bed[] = [
  { name: "North", rows: [{ metres: 2, crops: ["leek", "kale"] }] },
  { name: "South", rows: [{ metres: 5, crops: ["pea"] }] },
];

types("end() has the type of the selection before it", () => {
  const rows = select(beds).find((bed) => bed.rows);
  expectType<Row[]>(rows.items);
  expectType<Bed[]>(rows.end().items);
  expectType<Row[]>(rows.filter((row) => row.metres > 3).end().items);
  mustNotCompile(() => rows.end().each((bed) => bed.metres));
});

types("The types hold at every depth, and through each", () => {
  const crops = select(beds).find((bed) => bed.rows).find((row) => row.crops);
  expectType<Row[]>(crops.each(() => {}).end().items);
  expectType<Bed[]>(crops.end().end().items);
  expectType<Bed[]>(crops.filter((crop) => crop !== "pea").end().end().end().items);
});

types("The last end() has the type undefined", () => {
  expectType<undefined>(select(beds).end());
  expectType<undefined>(select(beds).find((bed) => bed.rows).end().end());
});

behaviour("end() returns the very selection that find was called on", () => {
  const top = select(beds);
  const rows = top.find((bed) => bed.rows);
  const crops = rows.find((row) => row.crops);
  expect(crops.items, "the crops found").toEqual(["leek", "kale", "pea"]);
  expect(crops.end(), "the result of one end()").toBe(rows);
  expect(crops.end().end(), "the result of two").toBe(top);
  expect(top.end(), "end() at the top").toBe(undefined);
});

behaviour("filter is a step, and each is not", () => {
  const all = select([1, 2, 3, 4]);
  const visited: number[] = [];
  const back = all.filter((n) => n > 2).each((n) => visited.push(n)).end();
  expect(visited, "the items visited").toEqual([3, 4]);
  expect(back, "the result of end() after filter and each").toBe(all);
  expect(all.items, "the items of the first selection").toEqual([1, 2, 3, 4]);
});
