import { expect, test } from "vitest";
import { analyse, compiler } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { printedByNode } from "@/lib/node/testing/plain-node";

const PRELUDE = `function f(n: number) { return n; } const list = [1];\n`;
const LISTED = "list.slice().pop()";

test.each([
  ["its own error", `f(1); f("a"); ${LISTED};`, ['f("a")', LISTED]],
  ["an error in a callback", "f(1); list.map((n) => n.size);", ["list.map((n) => n.size)"]],
  ["an error at its declaration", "f(1); const text: string = f(2);", ["f(2)"]],
  ["a call around a chain", `f(1); new Set([${LISTED}]);`, [`new Set([${LISTED}])`, LISTED]],
  ["no call around a statement", `setTimeout(() => { ${LISTED}; });`, [LISTED]],
  ["nothing on console or Math", `console.log(${LISTED}); Math.abs("a");`, [LISTED]],
  ["every call if nothing else", "console.log(f(1), new Map(), list.length);", ["f(1)", "new Map()"]],
])("lists %s", async (_, code, expected) => {
  const source = PRELUDE + code;
  const { chains } = await analyse(source);
  expect(chains.map(({ start, end }) => source.slice(start, end))).toEqual(expected);
});

test("a stage is not listed again, for its error or at the cursor", async () => {
  const source = `import { map, of } from "rxjs"; of(1).pipe(map((n) => n.size));`;
  expect((await analyse(source)).chains).toHaveLength(1);
  expect(compiler.chainAt(source, source.lastIndexOf("map")).steps[1].name).toBe("pipe");
});

test("a lone call has a value, but has no trace where it could be hot", async () => {
  const { analysis, result } = await inspectProgram(
    "const sum = (n: number): number => (n ? n + sum(n - 1) : 0); const total = sum(3);",
  );
  expect(analysis.chains.map(({ id }) => result.trace[id]?.counts)).toEqual([undefined, [1]]);
});

const STEPS = "(text) => text.trim(), (text) => text.length";
const TWO = "first: (a: A) => B, second: (b: B) => C";
const THROUGH = `function through<A, B, C>(start: A, ${TWO}): C { return second(first(start)); }`;

test.each([
  ["a function", `${THROUGH} through(" fig ", ${STEPS});`],
  [
    "named stages",
    `${THROUGH} const trim = (s: string) => s.trim(), size = (s: string) => s.length; through(" fig ", trim, size);`,
  ],
  [
    "a composition",
    `const flow = <A, B, C>(${TWO}) => (a: A) => second(first(a)); flow((text: string) => text.trim(), (text) => text.length)(" fig ");`,
  ],
  [
    "a method",
    `class Box<A> { constructor(public a: A) {} thru<B, C>(${TWO}) { return new Box(second(first(this.a))); } } const box = new Box(" fig "); box.thru(${STEPS});`,
  ],
  ["a library's", `import * as R from "remeda"; [" fig "].map(R.piped(${STEPS}));`],
])("a pipe of another name has types and values: %s", async (_, source) => {
  const { stages, analysis } = await inspectProgram(source);
  expect(analysis.problems).toEqual([]);
  const proper = stages.filter(({ isInput }) => !isInput);
  expect(proper.map(({ type, view }) => [type, view.outcome])).toEqual([
    ["string", "returned"],
    ["number", "returned"],
  ]);
});

test("calls that only take several functions have no stages", async () => {
  const { stages, analysis } = await inspectProgram(`import { of } from "rxjs";
    const match = <R,>(ok: (n: number) => R, err: (e: R) => R): R => err(ok(1));
    const either = (ok: (n: number) => string, err: (e: string) => string) => ok(1) || err("");
    match(String, String); either(String, String);
    Promise.resolve(1).then(String, String); of(1).subscribe(String, String); [1].reduce((a) => a, String).call(0);`);
  expect(analysis.problems).toEqual([]);
  expect(stages).toEqual([]);
});

test("a pipe of another name that compares its stages gets the same functions", async () => {
  const source = `const same = (n: number) => n;
    function through<A, B, C>(start: A, ${TWO}): C { console.log(Object.is(first, same)); return second(first(start)); }
    class Own { add(f: () => void, g: () => void) { f(); g(); } }
    through(1, same, same); console.log((new Set() as any).add(same, same).has(same));`;
  expect((await inspectProgram(source)).output.join("\n")).toBe(printedByNode(source));
});
