// What depends on the browser and no example shows.
import assert from "node:assert/strict";
import type { PlaygroundPage } from "./playground-page";

/** `requests` has the path of every request that the site's server has had. */
type Check = (page: PlaygroundPage, requests: string[]) => Promise<void>;

/** Engines differ in a frame's column, and in the names that they give to functions. */
const linesOnly = (output: string[]): string[] =>
  output.map((text) => text.replace(/at (?:.* \()?main\.ts:(\d+):\d+\)?/g, "at $1"));

export const CHECKS: Record<string, Check> = {
  async "types and values follow typing"(page) {
    await page.run("class Tally { #n = 0; up() { this.#n++; return this; } }\n[new Tally().up()].concat()");
    assert.equal((await page.textsOf("link-value")).at(-1), "Tally { #n: 1 }");
    await page.browser.click(".monaco-editor");
    await page.browser.type(".length");
    await page.waitFor('[data-name="length"][data-type="number"][data-outcome="returned"]');
  },
  async "iterators, promises and mutations are traced"(page) {
    await page.run(`[1, 2, 3].values().map((n) => n * 2).take(2).toArray();
      await Promise.resolve(1).then((n) => n + 1).then(String);
      [3, 1].sort().join();`);
    assert.equal(
      (await page.textsOf("link-value")).join(" | "),
      "1, 2 | 2, 4 | 2, 4 | [ 2, 4 ] | Promise { 1 } | Promise { 2 } | Promise { '2' } | [ 1, 3 ] | '1,3'",
    );
    await page.waitFor('[data-name="sort"][data-mutated="true"]');
  },
  async "a link explains its type, and an error has its origin"(page) {
    await page.run("[1].map(String)\n  .pop()\n  .trim();");
    await page.waitFor('[data-testid="problem"][data-origin-line="2"]');
    await page.browser.click('[data-name="map"] [data-testid="link-code"]');
    await page.waitFor('[data-testid="type-binding"][data-name="U"][data-type="string"]');
  },
  async "Make it run gives a fragment values"(page) {
    await page.run("invoices.filter((invoice) => invoice.days > 30).map((invoice) => invoice.days);");
    await page.press("Make it run");
    await page.waitFor('[data-name="filter"][data-count="2"]');
  },
  async "the code is formatted"(page) {
    await page.run("const a=[1].map(n=>n+1).filter(n=>n>1).map(n=>n*2)");
    await page.browser.evaluate(`dispatchEvent(new KeyboardEvent("keydown", { key: "s", ctrlKey: true }))`);
    await page.waitFor('[data-name="filter"][data-line="3"]');
  },
  async "the console prints as Node does"(page) {
    const output = await page.run(`class P { x = 1n } const p: any = new P(); p.self = p;
      console.log(p, new Map([["a", new Set([1])]]), await Promise.resolve(1).then(String), Promise.resolve(2), new Proxy([1], {}));
      console.log(new Map([["a", 1]]).keys(), (function* () {})(), async () => {});`);
    assert.deepEqual(output, [
      "<ref *1> P { x: 1n, self: [Circular *1] } Map(1) { 'a' => Set(1) { 1 } } 1 Promise { 2 } [ 1 ]",
      "[Map Iterator] { 'a' } Object [Generator] {} [AsyncFunction (anonymous)]",
    ]);
  },
  async "errors and rejections name TypeScript lines"(page) {
    const output = await page.run(
      `interface Gone {}\nfunction fail() {\n  throw new RangeError("no");\n}\nPromise.resolve().then(String).then(fail);\nsetTimeout(fail, 50);`,
    );
    assert.deepEqual(
      output.map((text) => text.replace(/:\d+\)$/, ")")),
      Array(2).fill("RangeError: no\n    at fail (main.ts:3)"),
    );
  },
  async "logged, nested and caught errors keep their names, messages and lines"(page) {
    const output =
      await page.run(`class Late extends Error { name = "Late"; constructor() { super("by a day"); } }
      const late = new Late();
      console.log({ late });
      console.log(new TypeError("outer", { cause: late }));
      try { throw new Error("caught"); } catch (error: any) { console.log(error.stack); }
      console.trace("here");
      try { atob("*"); } catch (error) { console.log(error); }`);
    assert.deepEqual(linesOnly(output).slice(0, -1), [
      "{\n  late: Late: by a day\n      at 2\n}",
      "TypeError: outer\n    at 4 {\n  [cause]: Late: by a day\n      at 2\n}",
      "Error: caught\n    at 5",
      "Trace: here\n    at 6",
    ]);
    assert.match(linesOnly(output)[4], /^.*InvalidCharacterError.*\n {4}at 7$/);
  },
  async "a sloppy script has lines"(page) {
    const code = `total = 010;\nconsole.warn(total);\nfunction fail() {\n  throw new Error("no");\n}\nfail();`;
    assert.deepEqual(linesOnly(await page.run(code, { language: "js" })), [
      "8",
      "Error: no\n    at 4\n    at 6",
    ]);
    assert.deepEqual(
      (await page.entries()).map(({ line }) => line),
      [2, 4],
    );
  },
  async "an error that only the engine's parser finds has its line"(page) {
    for (const language of ["ts", "js"] as const)
      assert.match(
        (await page.run("let a;\nlet a;", { language })).join(),
        /^SyntaxError: .+\n {4}at main\.ts:2$/,
      );
  },
  async "error messages do not show the tracer"(page) {
    const output = await page.run(`const box: any = { open() { return this; } };
      for (const fault of [
        () => box.open().shut(), () => box.open().shut(1, () => box.open().open()), () => box.open().lid.lift(),
        () => [...box.open().open()], () => { const { a } = box.open().open().lid; }, () => { for (const a of box.open().open()); },
        () => { box.open().open().lid.size = 1; }, () => new (box.open().open())(), () => 1 instanceof box.open().open(),
        () => "a" in box.open().open().lid, () => { box(() => box.open().open()); }, () => { box(box.open().open()); },
      ]) try { fault(); } catch (error: any) { console.log(error.message); }`);
    assert.equal(output.length, 12);
    assert.doesNotMatch(output.join("\n"), /lens|Run\d|Value\d/);
    for (const message of output.slice(0, 3)) assert.match(message, /box\.open\(\.\.\.\)/);
  },
  async "`using` and the disposable stacks work"(page) {
    const output = await page.run(`{
        using a = { [Symbol.dispose]: () => console.log("a") };
        await using b = { [Symbol.asyncDispose]: async () => console.log("b") };
        using stack = new DisposableStack();
        stack.defer(() => console.log("c"));
        await using later = new AsyncDisposableStack();
        later.defer(async () => console.log("d"));
      }`);
    assert.deepEqual(output, ["d", "c", "b", "a"]);
  },
  async "the document works, and a data: address can be fetched"(page) {
    const output =
      await page.run(`const { id } = await fetch('data:application/json,{"id":1}').then((reply) => reply.json());
      document.body.appendChild(document.createElement("p")).append("No. " + id);
      console.log(document.querySelector("p"));`);
    assert.deepEqual(output, ["<p>No. 1</p>"]);
  },
  async "a chain of 120 links runs"(page) {
    assert.deepEqual(await page.run(`const text = "x"${".trim()".repeat(120)}; console.log(text);`), ["x"]);
    assert.deepEqual(await page.notices(), []);
  },
  async "a library runs"(page) {
    assert.deepEqual(
      await page.run('import { z } from "zod"; console.log(z.string().min(2).safeParse("a").success);'),
      ["false"],
    );
  },
  async "the network and storage are closed"(page, requests) {
    const output = await page.run(`const scope = globalThis as any, url = "${page.site}canary";
      const request = () => { const made = new scope.XMLHttpRequest(); made.open("GET", url, false); made.send(); };
      for (const way of [
        () => scope.fetch(url, { mode: "no-cors" }), () => scope.importScripts(url), () => import(url), request,
        () => scope.indexedDB.open("a"), () => scope.caches.open("a"), () => scope.navigator.storage.getDirectory(),
      ]) try { await way(); console.log("open"); } catch { console.log("closed"); }`);
    assert.deepEqual(output, Array(7).fill("closed"));
    assert.ok(!requests.some((path) => path.includes("canary")));
  },
  async "the time limit stops a loop and keeps its output"(page) {
    assert.deepEqual(await page.run('console.log("before"); for (;;);'), ["before"]);
    assert.match((await page.notices()).join(), /5 seconds/);
    assert.deepEqual(await page.run('console.log("after");'), ["after"]);
  },
};
