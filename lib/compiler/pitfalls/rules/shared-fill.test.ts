import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix } = checksFor("shared-fill");

cases({
  "one object in every slot": `
    const rows = new Array(2).fill([]); // warns
    const cells = Array(2).fill({ seen: false }); // warns
    const grid = Array(2).fill(Array(2).fill(0)); // warns
    const sets = [1, 2].map(() => new Set()).fill(new Set()); // warns`,
  "sharing that does no harm, or is meant": `
    const blank = { seen: false };
    console.log(Array(2).fill(0), Array(2).fill(blank), Array(2).fill(Object.freeze({})), Array(1).fill([]));
    console.log(Array(2).fill({}).map((_, at) => ({ at })));
    const slots = Array(2).fill([]);
    slots[0] = [1];`,
});

fixes({
  "an object": [
    "const cells = Array(2).fill({ n: 0 });\ncells[0].n++;\nconsole.log(cells[1].n);",
    "Array.from({ length: 2 }, () => ({ n: 0 }))",
    "0",
  ],
  "a typed array of arrays": [
    "const rows = new Array<number[]>(2).fill([]);\nrows[0].push(1);\nconsole.log(rows[1].length);",
    "(): number[] => []",
    "0",
  ],
});

offersNoFix({ "rows that would be typed never[]": "const rows = new Array(2).fill([]);\nrows[0].push(1);" });
