import { expect, test } from "vitest";
import { run } from "@/lib/node/engine";
import { printedByNode } from "@/lib/node/testing/plain-node";

test.each([
  `console.log(new Map([[{ a: 1 }, new Set([1n, "x"])]]), [, 1, , , 2], new Date(0), /a/gi, Symbol("s"), -0, null)`,
  `class Point { x = 1; #hidden = 2; get y() { return 1; } static z = 1 } class Dot extends Point {} console.log(new Dot(), Point, Dot, () => {}, async function go() {})`,
  `console.log("%s is %d%% %o %j %i %f %c!", "a", 4.5, [1], { a: 1 }, 3.9, "1.5", "color: red", "extra", { b: "c" })`,
  `console.log({ a: { b: { c: { d: 1 } } } }, Array.from({ length: 120 }, (_, i) => i), "line\\nbreak", ["line\\nbreak", "it's"])`,
  `console.log(Object.create(null), Object.freeze(Object.create(null)), new Uint8Array(3), new WeakMap(), new Number(1), (function* () {})())`,
  `console.log(Promise.resolve(4), new Promise(() => {}), [Promise.resolve({ a: 1 })]); const p = Promise.reject(3); p.catch(() => {}); console.log(p)`,
  `const m = new Map([["a", 1], ["b", 2]]); const keys = m.keys(); keys.next(); console.log(keys, m.entries(), new Set([1]).values(), [...keys])`,
  `console.table([{ a: 1, b: "x" }, { a: 22, c: [1] }, 5]); console.table({ r: { n: "日本" } }); console.table([{ a: 1, b: 2 }], ["b"]); console.table([[1, 2], [3]]); console.table("text")`,
  `console.table(new Map([["k", 1]])); console.table(new Set(["v"])); console.table([])`,
  `console.group("g"); console.log("a\\nb"); console.group(); console.count(); console.count(); console.groupEnd(); console.groupEnd(); console.log(); console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null })`,
  `console.log(new URL("https://example.org/a?b=1").searchParams, new URL("https://example.org/a?b=1"))`,
])("prints as Node does: %s", async (source) => {
  const { entries } = await run(source);
  expect(entries.map(({ text }) => text).join("\n")).toBe(printedByNode(source));
});

test("where later versions of Node differ, the output is that of Node 20", async () => {
  const { entries } = await run(`let traps = 0;
    const spy = new Proxy({ a: 1 }, { ownKeys: () => (traps++, []), getPrototypeOf: () => (traps++, null) });
    console.log(spy, { get a() { return traps++; }, [Symbol("k")]: 1 });
    console.log(traps);`);
  expect(entries.map(({ text }) => text)).toEqual(["{ a: 1 } { a: [Getter], [Symbol(k)]: 1 }", "0"]);
});

test("errors name TypeScript lines, whatever was thrown", async () => {
  const { entries } = await run(
    `interface Gone {}\n\nfunction f(): never {\n  throw new Error("a");\n}\nsetTimeout(f);\nsetTimeout(() => {\n  throw "b";\n}, 5);`,
  );
  expect(entries.map(({ level, line }) => [level, line])).toEqual([
    ["uncaught", 4],
    ["uncaught", 8],
  ]);
  expect(entries[0].text).toBe("Error: a\n    at f (main.ts:4:9)");
});

test.each([
  "Array.prototype[Symbol.iterator] = null;",
  "Object.prototype.get = Object.prototype.value = 1;",
  "Array.prototype.push = Array.prototype.map = Array.prototype.join = String.prototype.slice = null;",
  "JSON.stringify = Object.keys = Reflect.apply = Promise.prototype.then = globalThis.Map = null;",
  "Function.prototype.call = Function.prototype.bind = null;",
])("the console and the tracer outlive %s", async (sabotage) => {
  const { entries, trace } = await run(`${sabotage}\nconsole.log({ a: [1].concat(2).reverse() }, "b");`);
  expect(entries.map(({ text }) => text)).toEqual(["{ a: [ 2, 1 ] } b"]);
  expect(Object.values(trace).at(-1).samples[0].steps[2].mutation.verdict).toBe("changed");
});

test("a long entry is cut, with a notice", async () => {
  const { entries, notices } = await run(`console.log("x".repeat(20_000))`);
  expect(entries[0].text).toHaveLength(10_000);
  expect(notices).toEqual([expect.stringContaining("10,000")]);
});

test("a cleared timer does not hold the run, and an await that cannot end is named", async () => {
  expect((await run(`clearInterval(setInterval(() => {}, 10))`)).status).toBe("finished");
  expect((await run(`await new Promise(() => {})`)).notices).toEqual([expect.stringContaining("await")]);
});

test("a syntax error is reported with its line and nothing runs", async () => {
  const { entries } = await run(`console.log(1);\nconst = 2;`);
  expect(entries).toEqual([{ level: "uncaught", text: expect.stringMatching(/^SyntaxError/), line: 2 }]);
});
