import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "@/lib/node/engine";
import { printedByNode } from "@/lib/node/testing/plain-node";

// Every act that a program could observe writes to the log, and a ticker marks the microtasks between them.
const PRELUDE = `import * as rx from "rxjs";
let log: string[] = [];
const note = (label, value?) => (log.push(String(label)), value);
const named = function (a, b) { return note("named " + arguments.length + typeof this, a); };
const twice = (n) => note("twice", n * 2);
class Box {
  kept: any[] = [];
  call(f) { note([f.name, f.length, f.constructor.name, typeof f.prototype, Object.getOwnPropertyNames(f), String(f).includes("note")]);
    const result = f.call(this, 1, 2); note(typeof result === "object" ? result?.[Symbol.toStringTag] : result);
    if (result?.next) note(JSON.stringify(result.next())); result?.catch?.(() => note("rejected")); return this; }
  keep(f) { this.kept.push(f); note(this.kept.indexOf(f) + " " + (f === named) + " " + (f(0, f) === f)); return this; }
  make(f) { try { note(new f(1) instanceof f); } catch (error) { note(error.name); } return this; }
  observe(o) { note(Object.keys(o) + o.next.name); o.next(1); return this; }
  pipe(...stages) { note(stages.map((stage) => stage === twice)); return this; }
}
function* source() { try { for (let n = 1; n < 5; n++) note("sent " + (yield note("yield", n))); } finally { note("closed"); } }
function* relay() { yield* { [Symbol.iterator]: () => ({ n: 0, next() { const n = ++this.n; return { get done() { return note("done", n > 3); }, get value() { return note("value", n); } }; } }) }; }
async function attempt(program) {
  log = [];
  void (async () => { for (let tick = 0; tick < 12; tick++) { await 0; note("tick"); } })();
  try { note(JSON.stringify(await program.call({ outer: 1 }, "first"))); } catch (error) { note(error.name + (error instanceof TypeError ? "" : error.message)); }
  await new Promise((done) => setTimeout(done));
  console.log(log.join("|"));
}
`;

const callback = fc.constantFrom(
  "(a) => note('arrow ' + this.outer + arguments[0], a)",
  "(a, b = note('default', 1), ...rest) => note(rest.length, a)",
  "({ missing: { deep } }) => note(deep)",
  "function (a) { return note('function ' + typeof this + arguments.length + !!new.target, a); }",
  "function self(a, f) { note(f === self); return a === 0 ? self : a; }",
  "async (a) => { note('before'); await 0; return note('after', a); }",
  "function* (a) { yield note('generator', a); }",
  "(a) => { if (a > 1) throw new RangeError(note('thrown', 'big')); return a; }",
  "(a) => { try { return note('try', a); } finally { note('finally'); } }",
  "named",
  "twice",
);
const withCallback = (...forms) =>
  fc.tuple(fc.constantFrom(...forms), callback).map(([form, f]) => form.replace("#", () => f));
const chainOf = (heads, links, ends) =>
  fc
    .tuple(
      fc.constantFrom(...heads),
      fc.array(links, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(...ends),
    )
    .map(([head, middle, end]) => head + middle.join("") + end);

const stages = fc.array(
  withCallback(
    "rx.map(#)",
    "rx.filter(#)",
    "rx.tap(#)",
    "rx.tap({ next: #, finalize() { note('finalize ' + Object.keys(this)); } })",
    "rx.take(2)",
    "rx.takeUntil(Promise.resolve())",
    "rx.identity",
    "rx.share()",
    "rx.startWith(0)",
    "rx.retry(1)",
    "rx.catchError(() => rx.of(7))",
    "rx.finalize(() => note('finalize'))",
    "rx.mergeMap(async (n) => n)",
    "(s) => s",
  ),
  { minLength: 1, maxLength: 4 },
);
const OBSERVER =
  "{ next: (v) => note('next ' + typeof v), error: (e) => note(e.name), complete() { note('complete'); } }";

const program = fc.oneof(
  chainOf(
    ["new Box()"],
    withCallback(".call(#)", ".keep(#)", ".make(#)", ".observe({ next: # })", ".pipe(#, twice)"),
    [".kept.length"],
  ),
  chainOf(
    ["[1, 0, 2]", "[3, , 1]"],
    withCallback(
      ".map(#)",
      ".filter(#, {})",
      ".flatMap(#)",
      ".toSorted(#)",
      "['map'](#)",
      ".concat([].reduce(#, 1))",
    ),
    [".length"],
  ),
  chainOf(
    ["source()", "relay()", "[1, 2].values()", "new Set([1, 2]).keys()"],
    withCallback(".map(#)", ".filter(#)", ".take(2)", ".drop(1)", ".flatMap((n) => [n, n])"),
    [".toArray().length", ".next().done", ".return()", ".some(twice)"],
  ),
  chainOf(
    ["Promise.resolve(2)", "Promise.reject(new Error('no'))"],
    withCallback(".then(#)", ".catch(#)", ".then(undefined, #)", ".finally(#)"),
    [".then((v) => typeof v)"],
  ),
  fc
    .tuple(fc.constantFrom("rx.of(1, 2, 3)", "rx.from(source())", "new rx.BehaviorSubject(1)"), stages)
    .map(([head, all]) => `${head}.pipe(${all.join()}).subscribe(${OBSERVER}).closed`),
);

const outputOf = async (source) => (await run(source)).entries.map(({ text }) => text);

test("200 generated programs with callbacks, iterators, promises and streams do what they do in plain Node", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(program, { minLength: 50, maxLength: 50 }), async (chains) => {
      const source =
        PRELUDE + chains.map((chain) => `await attempt(function () { return ${chain}; });`).join("\n");
      expect(await outputOf(source)).toEqual(printedByNode(source).split("\n"));
    }),
    { seed: 20265, numRuns: 4, endOnFailure: true },
  );
});

test.each([
  [
    "the names, lengths and text of what it intercepts",
    `function* g() {} g().next(); [1].values().next(); new Map().keys().next();
    for (const f of [g().next, g().return, [].values().next, new Map().keys().next, Promise.resolve, Proxy, Proxy.revocable])
      console.log(f.name, f.length, "prototype" in f, String(f));
    console.log(setTimeout.name, clearInterval.name, Object.getOwnPropertyNames(new Set().values()), Object.keys(Promise), Set.prototype[Symbol.iterator] === Set.prototype.keys);`,
  ],
  [
    "a callback's text",
    `const of = { name(f) { return String(f).split(".").at(-1); } }; console.log(of.name((user) => user.email).trim());`,
  ],
  [
    "a species getter",
    `let reads = 0; Object.defineProperty(Promise, Symbol.species, { get() { reads++; return Promise; } });
    await Promise.resolve(1).then((n) => n).catch(() => {}); console.log(reads);`,
  ],
  [
    "a constructor that the program has put on promises",
    `let made = 0; class P extends Promise { constructor(f) { super(f); made++; } } Promise.prototype.constructor = P;
    (async () => 1)().then(String).then(String); console.log(made); console.log(Promise.prototype.constructor === P);`,
  ],
  [
    "the handler that catch gives to a subclass's then",
    `const mine = () => 1; class P extends Promise { then(a, b) { console.log(b === mine); return this; } } new P(() => {}).catch(mine).catch(mine);`,
  ],
  ...["Object", "Array"].map((owner) => [
    `accessors on ${owner}.prototype unrun`,
    `let touched = 0; const keys = ["0", "1", "2", "size", "text", "from", "count", "outcome", "result", "items", "mutates"];
    for (const key of keys) Object.defineProperty(${owner}.prototype, key, { __proto__: null, get() { touched++; }, set() { touched++; }, configurable: true });
    const made = [{ a: 1 }, { a: 2 }].filter((o) => o.a > 1).concat([{ a: 3 }]).length; new Map().set(1, new Date(0)).get(1);
    for (const key of keys) delete ${owner}.prototype[key]; console.log(made, touched);`,
  ]),
])("tracing keeps %s", async (_, source) => {
  const { entries, trace } = await run(source);
  expect(entries.map(({ text }) => text).join("\n")).toBe(printedByNode(source));
  expect(Object.values(trace).flatMap(({ samples }) => samples)).not.toEqual([]);
});

test.each(["box?.self().tag`a`;", "box?.self()\n.self().tag`a`.length;"])(
  "%s stays a syntax error",
  async (chain) => {
    const output = await outputOf(
      `const box = { self() { return this; }, tag() { console.log("ran"); return ""; } };\n${chain}`,
    );
    expect(output).toEqual([expect.stringContaining("SyntaxError")]);
  },
);

test("a script's own Promise.prototype.then is not called by the runtime", async () => {
  const { entries } = await run({
    language: "js",
    text: `
    const { then } = Promise.prototype;
    Promise.prototype.then = function (...handlers) { console.log("then"); return then.apply(this, handlers); };
    await 0;
    console.log("end");`,
  });
  expect(entries.map(({ text }) => text)).toEqual(["end"]);
});
