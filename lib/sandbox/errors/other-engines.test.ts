// The whole runtime, on a V8 that is made to write its stacks as other engines do.
import { Worker } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { runProgram } from "@/lib/host/run-program";
import { judge } from "@/lib/host/judge";
import { compiler, run } from "@/lib/node/engine";
import { makeAsset } from "@/lib/node/engine-assets";
import { bundleRuntime } from "@/lib/node/runtime-bundle";
import type { Program } from "@/lib/model/protocol";
import type { Source } from "@/lib/model/source";

const runtime = await bundleRuntime("lib/sandbox/node-entry.ts");

const writing = (frame: string) => `Object.defineProperty(Error, "prepareStackTrace", {
  configurable: false,
  get: () => (_, sites) => sites.map((site) => {
    const name = site.getFunctionName() ?? "", place = site.getLineNumber() + ":" + site.getColumnNumber();
    return ${frame};
  }).join("\\n"),
  set() {},
});`;

const ENGINES = {
  // It names a script by its address, and gives evaluated code no place.
  webkit: `${writing(`name + "@" + (site.isEval() ? "" : site.getFileName() + ":" + place)`)}
    globalThis.importScripts = (filename) =>
      require("node:vm").runInThisContext(atob(filename.split(",")[1]), { filename });`,
  // Its \`stack\` is a getter on the prototype.
  firefox: `${writing(`name + "@" + site.getScriptNameOrSourceURL() + ":" + place`)}
    const stacks = new WeakMap();
    Object.defineProperty(Error.prototype, "stack", { configurable: true, get() { return stacks.get(this); } });
    globalThis.Error = new Proxy(Error, {
      construct(...args) {
        const error = Reflect.construct(...args);
        stacks.set(error, error.stack);
        delete error.stack;
        return error;
      },
    });`,
  unknown: writing(`"#0 <" + name + "> line " + site.getLineNumber()`),
};

const executeOn = (engine: keyof typeof ENGINES) => (program: Program) =>
  runProgram(program, {
    load: makeAsset,
    async launch(workerData, receive) {
      const worker = new Worker(`{${ENGINES[engine]}}${runtime}`, { eval: true, workerData, execArgv: [] });
      worker.on("message", receive);
      return () => void worker.terminate();
    },
  });

async function printed(engine: keyof typeof ENGINES, source: Source) {
  await compiler.prepare(source);
  const { program } = compiler.compile(source) as { program: Program };
  const { entries } = await executeOn(engine)(program);
  return entries.map(({ text, line }) => [line, text.replace(/(main\.ts:\d+):\d+/g, "$1")]);
}

const ERRORS = `interface Gone {}
const inner = new RangeError("inner");
console.log({ inner });
console.log(new Error("outer", { cause: inner }));
console.trace("here");
try { throw new Error("caught"); } catch (error: any) { console.log(error.stack); }
function fail() { throw new TypeError("boom"); }
fail();`;

async function failureOn(engine: keyof typeof ENGINES) {
  const text = `export const made = new RangeError("boom");`;
  const checks = `import { behaviour, expect } from "chainlens/checks";
    import { made } from "./solution";
    behaviour("is one", () => expect(made).toBe(1));`;
  await compiler.prepare(text);
  await compiler.prepare(checks, "checks");
  return JSON.stringify(await judge(compiler.prepareChecks(text, checks), executeOn(engine)));
}

describe.each(["webkit", "firefox"] as const)("with the stacks of %s", (engine) => {
  test("an error prints its name, its message and the reader's lines", async () => {
    expect(await printed(engine, ERRORS)).toEqual([
      [3, "{\n  inner: RangeError: inner\n      at main.ts:2\n}"],
      [4, "Error: outer\n    at main.ts:4 {\n  [cause]: RangeError: inner\n      at main.ts:2\n}"],
      [5, "Trace: here\n    at main.ts:5"],
      [6, "Error: caught\n    at main.ts:6"],
      [7, "TypeError: boom\n    at fail (main.ts:7)\n    at main.ts:8"],
    ]);
  });

  test("a sloppy script has lines", async () => {
    const [[line, text]] = await printed(engine, { text: `n = 010;\nthrow new Error(n);`, language: "js" });
    expect(line).toBe(2);
    expect(text).toMatch(/^Error: 8\n {4}at .*main\.ts:2\)?$/);
  });

  test("a verdict shows an error", async () => {
    expect(await failureOn(engine)).toContain("but found RangeError: boom\\n    at main.ts:1:");
  });

  test("a stack that is copied to another error keeps its lines", async () => {
    const source = `const first = new Error("a");\ntry { throw first; } catch {}\nthrow Object.defineProperty(new Error("a"), "stack", { value: first.stack });`;
    expect(await printed(engine, source)).toEqual([[1, "Error: a\n    at main.ts:1"]]);
  });
});

describe("with stacks that cannot be read", () => {
  test("an error prints its name and message, and an uncaught one the line of its throw", async () => {
    expect(await printed("unknown", ERRORS)).toEqual([
      [undefined, "{ inner: [RangeError: inner] }"],
      [undefined, "[Error: outer] { [cause]: [RangeError: inner] }"],
      [undefined, "Trace: here"],
      [undefined, "Error: caught"],
      [7, "[TypeError: boom]"],
    ]);
  });

  test("a verdict shows an error", async () => {
    expect(await failureOn("unknown")).toContain("but found [RangeError: boom]");
  });
});

test("`using` works with the disposable stacks, which Node 20 lacks", async () => {
  const { entries } = await run(`{
    using stack = new DisposableStack();
    stack.defer(() => console.log("a"));
    await using later = new AsyncDisposableStack();
    later.defer(async () => console.log("b"));
  }`);
  expect(entries.map(({ text }) => text)).toEqual(["b", "a"]);
});
