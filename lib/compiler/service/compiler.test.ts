import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { annotationsOf } from "@/lib/present/annotations";
import { stepAt } from "@/lib/model/locate";
import { diffTypes } from "@/lib/present/types/type-diff";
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
    ["console.log(1); declare const a: any; a.items.push(1); a.b().c();", ["b c"]],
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
  expect([...annotationsOf(source, analysis)].map(([line, { fit }]) => `${line} ${fit()}`)).toEqual([
    "3 Observable<string>",
    "4 Observable<string>",
    "5 Observable<string[]>",
    "6 Observable<string[]>",
    "8 const n: 1",
  ]);
});

test("a link's text leaves out a line of comment", async () => {
  expect((await stepsOf('"a".trim().concat(\n  // Why\n  "b",\n);'))[2].text).toBe('.concat("b")');
});

test("a library's own functions are not lost at the first link", async () => {
  const steps = await stepsOf('import { z } from "zod";\nz.number().nullable();');
  expect(steps[1]).toMatchObject({ gained: [], lost: [] });
  expect(steps[2].lost).toContain("min");
});

test("a field's value gains and loses no members, but a getter's may", async () => {
  const source = `class Shop { orders = { open: { count: 2 } }; get closed() { return { since: 1 }; } }
    new Shop().closed.since.toFixed(); new Shop().orders["open"].count;`;
  const { chains } = await analyse(source);
  const [byGetter, byFields] = chains.map(({ steps }) =>
    steps.flatMap(({ gained, lost }) => [...gained, ...lost]),
  );
  expect([byGetter, byFields]).toEqual([["since", "orders", "closed"], []]);
});

test("members of the standard library are neither gained nor lost", async () => {
  const changes = async (source) =>
    (await stepsOf(source)).flatMap(({ gained, lost }) => [...gained, ...lost]);
  expect(await changes(`"a b".split(" ").map((w) => [w, 1] as const)[0].join().length`)).toEqual([]);
  expect(await changes(`class A { b() { return this; } n() { return 1; } } new A().b().n()`)).toEqual([]);
  expect(await changes(`class A extends Array<1> { sum() {} } [new A()].slice().at(0)`)).toEqual(["sum"]);
  expect(await changes(`declare const a: { b(): Omit<typeof a, "b">; c(): void }; a\n.b()`)).toEqual(["b"]);
});

test("a type that refers to itself has dots there, keeps a real any, and is never cut", async () => {
  const fields = Array.from({ length: 200 }, (_, at) => `field${at}: 1`);
  const steps = await stepsOf(`const a = { x: 1 as any, ${fields}, up() { return this; } }; a.up().up();`);
  expect(steps[1].type).toMatch(/^\{ x: any; (field\d+: number; ){200}up\(\): \.\.\.; \}$/);
});

describe("pipes", () => {
  const RX = `import { filter, identity, map, of, pipe, type Observable, type OperatorFunction } from "rxjs";
    declare const source: Observable<number>; declare const shout: OperatorFunction<string, string>;\n`;
  const OWN = `declare function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;\n`;
  const stagesOf = async (source) =>
    (await analyse(source)).chains
      .flatMap(({ steps }) => steps.flatMap(({ stages }) => stages))
      .map(({ type, isInput, untyped }) => (untyped ? "?" : `${isInput ? "from " : ""}${type}`));
  const [N, S, B] = ["number", "string", "boolean"].map((type) => `Observable<${type}>`);

  test.each([
    [RX, `source.pipe(map(String))`, [S]],
    [RX, `pipe(map((n: number) => n > 1), identity, map(String))`, [B, B, S]],
    [RX, `source.pipe(map((n) => n + 1), missing, map(String))`, [N, "?", "?"]],
    [RX, `source.pipe(map((n) => n + 1), filter((n) => n > 1), shout, identity)`, [N, N, "?", "?"]],
    [RX, `source.pipe(map((n) => n > 1), 42)`, [B, "?"]],
    [RX, `source.pipe(map((n) => n > 1), map)`, [B, "?"]],
    [RX, `source.pipe(map((n) => n > 1), map((n) => n.))`, [B, "?"]],
    [RX, `source.pipe(map((n) => n > 1), map(`, [B, "?"]],
    [RX, `source.pipe(shout)`, ["?"]],
    [RX, `missing.pipe(map((n) => n))`, ["?"]],
    [RX, `const wrong: string = source.pipe(map((n) => n > 1))`, [B]],
    [OWN, `pipe([1], (a) => a.length, String)`, ["from number[]", "number", "string"]],
    [OWN, `pipe(() => 1, (f) => f(), (n) => [n])`, ["from () => number", "number", "number[]"]],
    [OWN, `pipe([1], (a) => a.length, missing)`, ["from number[]", "number", "?"]],
    [OWN, `pipe([1], (a) => a.length, (s: string) => s)`, ["from number[]", "number", "?"]],
    [OWN, `pipe([1], (a) => a.length)`, ["from number[]", "number"]],
    [
      OWN,
      `const R = { pipe }; R.pipe([1], (a) => a.length, (n) => [n])`,
      ["from number[]", "number", "number[]"],
    ],
    [
      "declare function pipe<T>(a: T, ...steps: ((a: T) => T)[]): T;",
      `pipe([1], (a) => a, <U,>(a: U) => a)`,
      ["from number[]", "number[]", "number[]"],
    ],
    [`import { z } from "zod";`, `z.string().pipe(z.string())`, []],
    [`import * as v from "valibot";`, `v.pipe(v.string(), v.email())`, []],
  ])("$1", async (prelude, source, expected) => {
    expect(await stagesOf(prelude + source)).toEqual(expected);
  });

  test("a preview, which has no errors to go by, shows no type from a failed inference", async () => {
    const source = `${RX}source.pipe(map((n) => n), shout);`;
    await compiler.prepare(source);
    const [{ stages }] = compiler.previewChains(source, source.length).chains[0].steps.slice(1);
    expect(stages).toHaveLength(2);
    expect(stages.filter(({ untyped, type }) => !untyped && type.includes("unknown"))).toEqual([]);
  });
});

test("the start of each step leads back to that step", async () => {
  const { chains } = await analyse(`["a"].map((a) => a.trim().at(0))[0]?.trim()`);
  expect(chains).toHaveLength(2);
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
  ["require('zod')", "only in JavaScript"],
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

test("an import of types alone, or through an alias, loads only the library that is used", async () => {
  const source = `import type { Result } from "neverthrow"; import { map } from "rxjs/operators"; let r: Result<1, 2>; map(String);`;
  expect((await analyse(source)).problems).toEqual([]);
  expect(compiler.compile(source).program.libraries).toEqual(["rxjs"]);
});
