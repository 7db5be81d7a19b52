import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "@/lib/compiler/emit/compile";
import { execute, run } from "@/lib/node/engine";
import { printedByNode } from "@/lib/node/testing/plain-node";

// Every observable act writes to the log: getters, traps, thens, arguments, and a ticker between microtasks.
const PRELUDE = `
let log: string[] = [];
const note = <T,>(label: string, value?: T) => (log.push(label), value);
class Cell {
  #n = 0; data: any = { n: 1 };
  self() { return note("self " + this.#n, this); }
  bump(by = 1, ...rest) { this.#n += Number(by) || 0; return note("bump " + rest.length, this); }
  copy() { const made = new Cell(); made.#n = this.#n; return note("copy", made); }
  get lazy() { return note("getter", this); }
  set lazy(value) { note("setter"); }
  nothing() { return note("nothing", undefined); }
  nil() { return note("nil", null); }
  fail() { throw new RangeError("failed at " + this.#n); }
  curry() { return (by) => this.bump(by); }
  tag(strings, ...values) { return note("tag " + strings.raw + values.length, this); }
  later() { return Promise.resolve(this).then((cell) => note("later", cell)); }
  refuse() { return Promise.reject(new Error("refused")); }
  thenable() { return { then: (done) => done(note("then", this)) }; }
  spied() {
    const traps = new Proxy({}, { get: (_, trap) => (target, ...args) => {
      note("trap " + String(trap));
      const value = trap === "get" ? target[args[0]] : Reflect[trap](target, ...args);
      return typeof value === "function" && trap === "get" ? value.bind(target) : value;
    } });
    return new Proxy(this, traps);
  }
  toJSON() { note("toJSON"); }
  *[Symbol.iterator]() { note("iterator"); }
}
async function attempt(program) {
  log = [];
  void (async () => { for (let tick = 0; tick < 12; tick++) { await 0; note("tick"); } })();
  try {
    for await (const yielded of program(new Cell())) note("yield " + typeof yielded);
  } catch (error) {
    const line = /main\\.ts:(\\d+)/.exec(error.stack)?.[1];
    note(error.name + (error instanceof TypeError ? "" : error.message) + (line && SHOW_LINES ? " @" + line : ""));
  }
  await new Promise((done) => setTimeout(done));
  console.log(log.join("|"));
}
`;

const often = (weight, ...values) => ({ weight, arbitrary: fc.constantFrom(...values) });

const { chain } = fc.letrec((tie) => ({
  argument: fc.oneof(
    { maxDepth: 2, depthIdentifier: "chain" },
    fc.constantFrom(
      "2",
      'note("arg", 3)',
      "await note('awaited', 4)",
      "yield 5",
      "...note('spread', [6, 7])",
      "cell.data.n++",
    ),
    tie("chain").map((inner) => `typeof (${inner})`),
  ),
  step: fc.oneof(
    often(
      10,
      "$.self()",
      "$?.self()",
      "$.copy()",
      "$.lazy",
      "$?.lazy",
      "$['self']()",
      "$[note('key', 'lazy')]",
      "$.self?.()",
    ),
    often(
      5,
      "($.self)()",
      "($.self as any)()",
      "$.self!()",
      "($?.self)()",
      "($)",
      "($ as any)",
      "$?.['copy']?.()",
      "$.spied()",
    ),
    often(4, "(await $)", "(await $.later())", "(await $.thenable())", "($).tag`a${note('part', 1)}`"),
    often(
      2,
      "$.nothing()",
      "$.nil()",
      "$.missing?.(note('never'))",
      "$.fail()",
      "$.missing()",
      "(await $.refuse())",
      "$.later()",
    ),
    {
      weight: 7,
      arbitrary: fc
        .tuple(
          fc.constantFrom("$.bump(#)", "$?.bump(#)", "$.curry()(#)", "$.bump?.(#)", "$['bump'](#)"),
          fc.array(tie("argument"), { maxLength: 2 }),
        )
        .map(([form, args]) => form.replace("#", () => args.join(", "))),
    },
  ),
  chain: fc
    .tuple(
      fc.constantFrom("cell", "new Cell()", 'note("head", cell)', "cell.nil()"),
      fc.array(tie("step"), { minLength: 1, maxLength: 6 }),
    )
    .map(([head, steps]) =>
      steps.reduce(
        (receiver, step) =>
          step
            .replace("$", () => receiver)
            .replace(/\.(?=(self|bump|fail|copy)\([^(]*$)/, (dot, _, at, all) =>
              all[at - 1] === "?" ? dot : "\n.",
            ),
        head,
      ),
    ),
}));

const statement = fc
  .tuple(
    fc.constantFrom(
      'note("got " + typeof (@));',
      'try { @; } catch (error) { note("caught " + error.name); } finally { cell.self().self(); }',
      "for (let turn = 0; turn < 7; turn++) @;",
      "(@).data.n += note('right side', 2);",
      "(@).data.n++;",
      "[(@).lazy] = [1];",
      "({ a: (@).data.n = 9 } = {});",
      "note('deleted ' + delete (@).data.n);",
      "note('deleted ' + delete (@)?.self().data.n);",
    ),
    chain,
  )
  .map(([form, expression]) => form.replace("@", () => expression));

const programs = fc.array(fc.array(statement, { minLength: 1, maxLength: 3 }), {
  minLength: 25,
  maxLength: 25,
});

const sourceOf = (bodies, showLines) =>
  `const SHOW_LINES = ${showLines};${PRELUDE}` +
  bodies
    .map(
      (body) =>
        `await attempt(async function* (cell: any) {\n${body.join("\n")}\nnote(JSON.stringify(cell.data));\n});`,
    )
    .join("\n");

const outputOf = (result) => result.entries.map(({ text }) => text);

test("250 generated programs do under tracing what they do in plain Node", async () => {
  await fc.assert(
    fc.asyncProperty(programs, async (bodies) => {
      const source = sourceOf(bodies, false);
      const traced = await run(source);
      expect(outputOf(traced)).toEqual(printedByNode(source).split("\n"));
      expect(Object.values(traced.trace).filter(({ samples }) => samples.length > 0).length).toBeGreaterThan(
        25,
      );
    }),
    { seed: 20261, numRuns: 10, endOnFailure: true },
  );
});

test("100 generated programs report the same error lines traced and untraced", async () => {
  await fc.assert(
    fc.asyncProperty(programs, async (bodies) => {
      const source = sourceOf(bodies, true);
      const untraced = outputOf(await execute(compile(source, false).program));
      expect(outputOf(await run(source))).toEqual(untraced);
      expect(untraced.join()).toMatch(/@\d+/);
    }),
    { seed: 20262, numRuns: 4, endOnFailure: true },
  );
});

test.each([
  [
    "messages that quote source",
    `const box: any = { open() { return this; }, n: 1 };
    for (const fault of [() => box.open().shut(), () => box.open()?.shut(), () => box.open().n(), () => box.open()["shut"](), () => new Map().set(1, 2).nope(), () => { const { a } = box.open().open().gone; }])
      try { fault(); } catch (error) { console.log(error.message); }`,
  ],
  [
    "defaults, fields and static blocks",
    `class A { static s = "a".concat("b").trim(); static { console.log(this.s.repeat(2).trim()); } f = [1].map(String).join(); constructor(public p = this.f.trim().concat("!")) {} }
    const f = (a: string, b = a.trim().toUpperCase(), c?: number) => b; console.log(new A().p, f(" x"), f.length);`,
  ],
  [
    "parameter properties around super",
    `class A { constructor(public a: string) {} } class B extends A { z = 1; constructor(public b: string) { super(b.trim().concat("!")); console.log(this.b.trim().concat("?")); } } console.log(new B(" b"));`,
  ],
  [
    "enums, namespaces and generics",
    `enum E { A = "ab".length, B } namespace N { export const v = [E.A].concat(E.B).join(); export const w = v.concat("!").trim(); } console.log(N.w, [1].map<string>(String).at(0));`,
  ],
  [
    "decorators and using",
    `const mark = (name: string) => (value: any) => void console.log(name.trim().concat("!")); @mark("c".trim().trim()) class A { #x = 1; @mark("m") m() { return this.#x.toFixed().trim(); } } console.log(new A().m().trim());
    { using held = [{ [Symbol.dispose]: () => console.log("disposed") }].slice().at(0); console.log("held"); }`,
  ],
  [
    "deep recursion through a chain",
    `class N { self() { return this; } down(n: number): number { return n ? this.self().down(n - 1) + 1 : 0; } } console.log(new N().down(4000));`,
  ],
  [
    "arguments, new.target and template identity",
    `const o = { self() { return this; }, t: (s) => s }; const site = () => o.self().t\`x\`; function F() { console.log([].concat(arguments.length, !!new.target).join()); } new F(1, 2); console.log(site() === site());`,
  ],
  [
    "a function named like a variable",
    `function f() { var g; function g() { return " a"; } return g().trim().concat("!"); } console.log(f());`,
  ],
  [
    "promise subclasses",
    `class P extends Promise<number> { constructor(run) { super(run); console.log("made"); } } console.log(await P.resolve(1).then((n) => n + 1).finally(() => {}), Promise.resolve().constructor === Promise);`,
  ],
  [
    "replaced built-ins",
    `const keep = { ...Object.getOwnPropertyDescriptors(Array.prototype) }; let calls = 0; const names = ["push", "map", "join", "slice", "forEach"];
    for (const name of names) Array.prototype[name] = function (...args) { calls++; return keep[name].value.apply(this, args); };
    const get = Map.prototype.get; Map.prototype.get = function (key) { calls++; return get.call(this, key); };
    const made = new Map().set("a", { list: ["x"] }).set("b", new Set([1])).size; const seen = calls; console.log(made, seen);`,
  ],
])("tracing keeps %s", async (_, source) => {
  const traced = await run(source);
  expect(outputOf(traced).join("\n")).toBe(printedByNode(source));
  expect(Object.values(traced.trace).flatMap(({ samples }) => samples)).not.toEqual([]);
});
