import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { annotationsOf } from "@/lib/model/annotations";
import { stepAt } from "@/lib/model/locate";
import { diffTypes } from "@/lib/model/type-diff";
import { lessonFolders, readContent } from "@/lib/node/lessons/folders";
import { analyse, compiler } from "@/lib/node/engine";

const namesIn = async (source) =>
  (await analyse(source)).chains.map(({ steps }) =>
    steps
      .slice(1)
      .map(({ name }) => name)
      .join(" "),
  );
const stepsOf = async (source) => (await analyse(source)).chains.at(-1).steps;

describe("which chains are listed", () => {
  test.each([
    ["console.log(1); declare const a: any; a.items.push(1);", []],
    ["new Map().clear();", ["clear"]],
    ["declare const a: any; a.b.c.d; a.b.c;", ["b c d"]],
    ["'a'\n  .length;", ["length"]],
    ["declare const a: any; ((await a.b()) as any)!.c[0]`x`;", ["b c [] ()"]],
    ["declare const f: any; f(1)(2); f?.(1).g();", ["()", "() g"]],
    ["declare namespace a.b.c { interface D {} } class E implements a.b.c.D {}", []],
  ])("%s", async (source, expected) => {
    expect(await namesIn(source)).toEqual(expected);
  });

  test("a short chain is found at the cursor", async () => {
    await compiler.prepare("");
    expect(compiler.chainAt("console.log('a'.length)", 18).steps[1]).toMatchObject({
      name: "length",
      type: "number",
    });
  });
});

describe("broken code", () => {
  test("links before a half-typed one keep their types", async () => {
    const steps = await stepsOf(`const a = "x"\n  .split("")\n  .ma`);
    expect(steps[1]).toMatchObject({ type: "string[]", errors: [] });
    expect(steps[2]).toMatchObject({
      untyped: true,
      errors: [expect.stringContaining("'ma' does not exist")],
    });
  });

  test.each([
    [`"x".trim().trim().`, 3],
    [`[1].at(0).toFixed().trim()`, 2],
    [`"x".repeat("2").trim()`, 1],
    [`missing.trim().trim()`, 0],
  ])("the error in %s is on step %i", async (source, index) => {
    expect((await stepsOf(source)).findIndex(({ errors }) => errors.length > 0)).toBe(index);
  });

  test("any cut of a real program is analysed, with spans inside the text", async () => {
    const programs = lessonFolders().map(({ folder }) => readContent(folder, "exercise/solution.ts"));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...programs), fc.nat(), async (program, cut) => {
        const source = program.slice(0, cut % program.length);
        for (const step of (await analyse(source)).chains.flatMap(({ steps }) => steps)) {
          expect(step.start).toBeLessThanOrEqual(step.end);
          expect(step.end).toBeLessThanOrEqual(source.length);
        }
        expect(Object.keys(compiler.compile(source))).toHaveLength(1);
      }),
      { seed: 20263, numRuns: 150 },
    );
  });
});

test("members gained and lost follow types and this parameters, and leave out private ones", async () => {
  const source = `class Order<Has = never> { declare has: (key: Has) => void; private secret = 1;
    to(): Order<Has | "to"> { return this as never; } send(this: Order<"to">): { id: number } { return { id: 1 }; } }
    new Order().to().send();`;
  const steps = await stepsOf(source);
  expect(steps[1]).toMatchObject({ gained: ["send"], lost: [] });
  expect(steps[2]).toMatchObject({ gained: ["id"], lost: ["has", "to", "send"] });
  const { id } = (await analyse(source)).chains.at(-1);
  expect(compiler.membersAfter(source, id, 0).map(({ name }) => name)).toEqual(["has", "to"]);
});

test("each operator of a pipe has a type, and those that end a line show it", async () => {
  const source = `import { identity, map, of, toArray } from "rxjs";\nof(1).pipe(\n  map(String),\n  identity,\n  toArray(),\n);\nconst n = 1;\n//    ^?`;
  const analysis = await analyse(source);
  expect([...annotationsOf(source, analysis)].map(([line, { text }]) => `${line} ${text}`)).toEqual([
    "3 Observable<string>",
    "4 Observable<string>",
    "5 Observable<string[]>",
    "6 Observable<string[]>",
    "8 const n: 1",
  ]);
});

test("the start of each step leads back to that step", async () => {
  const { chains } = await analyse(`["a"].map((a) => a.trim().at(0))[0]?.trim()`);
  for (const { id, steps } of chains) {
    expect(steps.map(({ start }) => stepAt(chains, start))).toEqual(
      steps.map((_, step) => ({ chain: id, step })),
    );
  }
});

test("only the new part of a type is marked", () => {
  const marked = (before, after) =>
    diffTypes(before, after).flatMap(({ text, isNew }) => (isNew ? [text] : []));
  expect(marked("string", "string[]")).toEqual(["[]"]);
  expect(marked("Box<{ a: 1; }>", "Box<{ a: 1; b: 2; }>")).toEqual(["b: 2; "]);
});

test.each([
  ["document.title", "no DOM"],
  ["fetch('/')", "no network"],
  ["process.exit()", "not in Node"],
])("%s says why it is missing", async (source, reason) => {
  expect((await analyse(source)).problems[0].message).toContain(reason);
});

test.each([
  ["200,000", "x".repeat(200_001)],
  ["limit is 120", `"x"${".trim()".repeat(121)}`],
  ["limit is 120", `"x"${".trim()".repeat(20_000)}`],
  ["nests too deeply", `${"[".repeat(50_000)}`],
])("past a limit the notice says %s, and the next text works", async (named, source) => {
  expect((await analyse(source)).notices).toEqual([expect.stringContaining(named)]);
  expect(compiler.compile(source).refusal).toContain(named);
  expect(await namesIn(`"x".trim().at(0)`)).toEqual(["trim at"]);
});

test("an import of types alone, or through an alias, runs", async () => {
  const source = `import type { Result } from "neverthrow"; import { map } from "rxjs/operators"; let r: Result<1, 2>; map(String);`;
  expect((await analyse(source)).problems).toEqual([]);
  expect(compiler.compile(source).program.libraries).toEqual(["rxjs"]);
});
