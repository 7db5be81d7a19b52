import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { treeOf } from "@/lib/compiler/chains/type-tree";
import { describeTypeChange } from "./type-change";

const parsed = (type) =>
  type &&
  treeOf(ts.createSourceFile("type.ts", `type T = ${type}`, ts.ScriptTarget.ESNext).statements[0].type);
const say = (before, type, room) =>
  describeTypeChange(parsed(before), parsed(type), room)
    .parts.map(({ text }) => text)
    .join("");
const ORDER = "id: number; customer: string; total: number; paid: boolean;";
const ROW = `{ ${ORDER} }`;

test.each([
  ["string", "string[]", "string[]"],
  ["Widget", "Widget", "Widget"],
  [undefined, `${ROW}[]`, "{ id, customer, total, paid }[]"],
  [`${ROW}[]`, `${ROW}[]`, "same type"],
  [`${ROW}[]`, `{ tax: number; ${ORDER} }[]`, "+ tax: number"],
  [ROW, ROW.replace(" paid: boolean;", ""), "− paid"],
  [ROW, ROW.replace("total: number", "total: string"), "total: number → string"],
  [ROW, ROW.replace("paid", "paid?"), "paid → paid?"],
  [`{ order: ${ROW}; }`, `{ order: { ${ORDER} tax: 1; }; }`, "+ order.tax: 1"],
  [ROW, `${ROW} | undefined`, "+ undefined"],
  [`${ROW} | null`, ROW, "− null"],
  [`(${ROW} | null)[]`, `${ROW}[]`, "Array<− null>"],
  [`${ROW}[]`, `${ROW} | undefined`, "{ id, customer, total, paid } | undefined"],
  [`Query<Database, "person", {}>`, `Query<Database, "person", { id: number; }>`, "+ id: number"],
  [`Result<${ROW}, Missing>`, `Result<${ROW}, Missing | Late>`, "Result<…, + Late>"],
  [`Builder<${ROW}>`, `Builder<${ROW} & Paid>`, "Builder<… & Paid>"],
  [`Promise<${ROW}>`, `Observable<${ROW}>`, "Observable<{ id, customer, total, paid }>"],
])("%s to %s reads %s", (before, type, expected) => {
  expect(say(before, type)).toBe(expected);
});

const SEEDED = { seed: 20264, numRuns: 400 };
const NAMES = ["id", "customer", "total", "paid", "placedAt"];
const { type: anyType } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "number",
      "string",
      "Widget",
      "any",
      "unknown",
      "never",
      "undefined",
      '"a; }> b"',
      "(n: number) => void",
    ),
    tie("type").map((type) => `(${type})[]`),
    fc.tuple(tie("type"), tie("type")).map(([a, b]) => `Result<${a}, ${b}>`),
    tie("type").map((type) => `(${type}) | null`),
    fc.dictionary(fc.constantFrom(...NAMES), tie("type")).map(print),
  ),
}));
function print(members) {
  return `{ ${Object.entries(members)
    .map(([name, type]) => `${name}: ${type}; `)
    .join("")}}`;
}

test("it fits its room, with whole names and whole strings", () => {
  fc.assert(
    fc.property(anyType, anyType, fc.integer({ min: 1, max: 80 }), (before, type, room) => {
      const text = say(before, type, room);
      expect(text.length).toBeLessThanOrEqual(room);
      const words = (from) => from.match(/"[^"]*"|"|\w+/g) ?? [];
      expect(words(`${before} ${type} same type Array`)).toEqual(expect.arrayContaining(words(text)));
    }),
    SEEDED,
  );
});

const KEYWORDS = /\b(null|undefined|any|unknown|never)\b/g;
const outsideObjects = (text) =>
  /\{[^{}]*\}/.test(text) ? outsideObjects(text.replace(/\{[^{}]*\}/g, "")) : text;

test("a shortened type keeps every keyword outside its objects, or says nothing", () => {
  fc.assert(
    fc.property(anyType, fc.integer({ min: 1, max: 60 }), (type, room) => {
      const text = say(undefined, type, room);
      const keywords = (from) => new Set(outsideObjects(from.replace(/"[^"]*"/g, "")).match(KEYWORDS));
      if (text !== "…") expect(keywords(text)).toEqual(keywords(type));
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

test.each([
  [undefined, "RegisteredCustomer | AnonymousVisitor | null", 32, "RegisteredCustomer | … | null"],
  [undefined, `Promise<${ROW} | undefined>`, 24, "Promise<{…} | undefined>"],
  [undefined, `${ROW} | undefined`, 12, "…"],
  [undefined, `{ ${ORDER} note: string | null; }`, 32, "{ id, …, note: … | null }"],
  [undefined, `Builder<${ROW}, ${ROW}, ${ROW}>`, 20, "Builder<…>"],
  [undefined, "Source extends Wanted ? Source : never", 30, "Source extends Wanted… never …"],
  [ROW, `{ ${ORDER} first: 1; second: 2; note: Date | null; }`, 30, "+ note: … | null, + first, …"],
])("%s to %s in %i characters reads %s", (before, type, room, expected) => {
  expect(say(before, type, room)).toBe(expected);
});

test("the members that it names are exactly those that differ, in any order and at any depth", () => {
  const members = fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom("number", "string", "Date"));
  const wrapper = fc.constantFrom("%", "%[]", "Promise<%[]>", "Query<Db, %>", "% | undefined");
  fc.assert(
    fc.property(members, members, wrapper, (from, to, around) => {
      const [before, type] = [from, to].map((one) =>
        around.replace("%", print({ ...one, kept: "K".repeat(200) })),
      );
      const expected = NAMES.flatMap((name) => {
        if (from[name] === to[name]) return [];
        if (!from[name]) return `+ ${name}: ${to[name]}`;
        return to[name] ? `${name}: ${from[name]} → ${to[name]}` : `− ${name}`;
      });
      expect(say(before, type, 200).split(", ").sort()).toEqual(
        expected.length ? expected.sort() : ["same type"],
      );
    }),
    SEEDED,
  );
});

test("a type of any depth fits its room", () => {
  const deep = (inner) => `${"A<".repeat(300)}${inner}${">".repeat(300)}`;
  expect(say(deep("1"), deep("2")).length).toBeLessThanOrEqual(48);
});
