import { expect, test } from "vitest";
import { compareOutput } from "./compare-output";

const READ = "TypeError: Cannot read properties of undefined (reading 'a')";
const WEBKIT_READ = "TypeError: undefined is not an object (evaluating 'box.a')";
const AT = "\n    at Box.open (main.ts:3:9)\n    at main.ts:7:1";

test.each([
  ["same", `Error: no${AT}`, `Error: no${AT}`],
  ["stack", `Error: no${AT}`, "Error: no\n    at open (main.ts:3:20)"],
  ["wording", READ + AT, WEBKIT_READ + AT],
  ["different", `Error: no${AT}`, "Error: no\n    at main.ts:7:1"],
  ["different", `Error: no${AT}`, "[Error: no]"],
  ["different", `Error: no${AT}`, `Error: no${AT}\nrun@blob:null/1:1:1`],
  ["different", `TypeError: the reader's own${AT}`, `TypeError: another${AT}`],
  ["different", READ, "TypeError: null is not an object (evaluating 'box.a')"],
  ["different", READ, WEBKIT_READ.replace("Type", "Range")],
  ["different", READ, WEBKIT_READ.replace("box", "__chainlensValue0")],
  ["different", `${READ} 1`, `${WEBKIT_READ} 2`],
])("%s: %j and %j", (likeness, built, found) => {
  expect(compareOutput([{ level: "log", text: built }], [{ level: "log", text: found }])).toBe(likeness);
});

test("an entry's level and line count, and so does a missing entry", () => {
  const entry = { level: "warn", text: "a", line: 1 } as const;
  for (const found of [[{ ...entry, level: "error" as const }], [{ ...entry, line: 2 }], []])
    expect(compareOutput([entry], found)).toBe("different");
});
