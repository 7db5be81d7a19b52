// Drives an installed Firefox through what depends on the browser. Playwright can drive only its own
// build of Firefox, so this uses Puppeteer. Usage: npm run check:firefox
import assert from "node:assert/strict";
import puppeteer from "puppeteer-core";
import { shareFragment } from "@/lib/page/share/write-link";
import { messageOf } from "@/lib/model/text";
import { serve } from "./server/serve.mjs";
import { findOnPath } from "./setup/chromium.mjs";
import { ensureBuild } from "./setup/ensure.mjs";

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(["firefox", "firefox-esr"]);
if (!executablePath)
  throw new Error("No Firefox was found. Install one (on Debian, firefox-esr) or set FIREFOX_PATH.");
ensureBuild();
const { server, url } = await serve({ folder: "out", port: 0, host: "127.0.0.1" });
const requests: string[] = [];
server.prependListener("request", (request) => requests.push(request.url ?? ""));
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath,
  defaultViewport: { width: 1440, height: 900 },
});
const page = await browser.newPage();

const textsOf = (testId: string): Promise<string[]> =>
  page.$$eval(`[data-testid="${testId}"]`, (all) => all.map((element) => element.textContent ?? ""));

async function run(code: string): Promise<string[]> {
  await page.goto("about:blank");
  await page.goto(`${url}play/${shareFragment({ code })}`);
  await page.waitForSelector('[data-state="ready"]');
  await page.click('button[aria-keyshortcuts^="Control+Enter"]');
  await page.waitForSelector('[data-state="ready"][data-runs="1"]');
  return textsOf("console-entry");
}

const CHECKS: Record<string, () => Promise<unknown>> = {
  async "types and values follow typing"() {
    await run("class Tally { #n = 0; up() { this.#n++; return this; } }\n[new Tally().up()].concat()");
    assert.equal((await textsOf("link-value")).at(-1), "Tally { #n: 1 }");
    await page.click(".monaco-editor");
    await page.keyboard.type(".length");
    await page.waitForSelector('[data-name="length"][data-type="number"][data-outcome="returned"]');
  },
  async "the console prints as Node does"() {
    const output = await run(`class P { x = 1n } const p: any = new P(); p.self = p;
      console.log(p, new Map([["a", new Set([1])]]), await Promise.resolve(1).then(String), Promise.resolve(2), new Proxy([1], {}));`);
    assert.deepEqual(output, [
      "<ref *1> P { x: 1n, self: [Circular *1] } Map(1) { 'a' => Set(1) { 1 } } 1 Promise { 2 } [ 1 ]",
    ]);
  },
  async "errors and rejections name TypeScript lines"() {
    const output = await run(
      `interface Gone {}\nfunction fail() {\n  throw new RangeError("no");\n}\nPromise.resolve().then(String).then(fail);\nsetTimeout(fail, 50);`,
    );
    assert.deepEqual(output, Array(2).fill("RangeError: no\n    at fail (main.ts:3:9)"));
  },
  async "error messages do not show the tracer"() {
    const output = await run(`const box: any = { open() { return this; } };
      for (const fault of [() => box.open().shut(), () => box.open().lid.lift(), () => [...box.open().open()], () => { const { a } = box.open().open().lid; }])
        try { fault(); } catch (error: any) { console.log(error.message); }`);
    assert.equal(
      output.filter((message) => message.includes("box.open(...)") && !message.includes("__chainlens"))
        .length,
      4,
      output.join("\n"),
    );
  },
  async "a chain of 120 links runs"() {
    assert.deepEqual(await run(`const text = "x"${".trim()".repeat(120)}; console.log(text);`), ["x"]);
    assert.deepEqual(await textsOf("notice"), []);
  },
  async "a library runs"() {
    assert.deepEqual(
      await run('import { z } from "zod"; console.log(z.string().min(2).safeParse("a").success);'),
      ["false"],
    );
  },
  async "the time limit stops a loop and keeps its output"() {
    assert.deepEqual(await run('console.log("before"); for (;;);'), ["before"]);
    assert.match((await textsOf("notice")).join(), /5 seconds/);
  },
  async "the network and storage are closed"() {
    const output = await run(`const scope = globalThis as any, url = "${url}canary";
      const request = () => { const made = new scope.XMLHttpRequest(); made.open("GET", url, false); made.send(); };
      for (const way of [() => scope.fetch(url, { mode: "no-cors" }), () => scope.importScripts(url), () => import(url), request, () => scope.indexedDB.open("a")])
        try { await way(); console.log("open"); } catch { console.log("closed"); }`);
    assert.deepEqual(output, Array(5).fill("closed"));
    assert.ok(!requests.some((path) => path.includes("canary")));
  },
};

console.log(await browser.version());
let failed = 0;
for (const [name, check] of Object.entries(CHECKS)) {
  try {
    await check();
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n${messageOf(error)}`);
  }
}
await browser.close();
server.close();
console.log(`${Object.keys(CHECKS).length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
