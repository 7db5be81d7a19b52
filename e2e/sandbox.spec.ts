import { printedByNode } from "@/lib/node/testing/plain-node";
import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink } from "./support/workbench";

warmTest("code cannot reach the network", async ({ bench, site }) => {
  const canary = `${site.url}canary`;
  await bench.open(`const scope = globalThis as any, url = "${canary}";
    const settled = (target: any) => new Promise((done, fail) => { target.onopen = target.onload = done; target.onerror = fail; });
    const ways = [
      () => scope.fetch(url, { mode: "no-cors" }),
      () => scope.importScripts(url),
      () => import(url),
      () => { const request = new scope.XMLHttpRequest(); request.open("GET", url, false); request.send(); },
      () => settled(new scope.WebSocket(url.replace("http", "ws"))),
      () => settled(new scope.EventSource(url)),
      () => new scope.FontFace("a", "url(" + url + ")").load(),
      () => new scope.Worker(url),
    ];
    for (const way of ways) try { await way(); console.log("open"); } catch { console.log("closed"); }`);
  expect(await bench.run()).toEqual(Array(8).fill("closed"));
  expect(site.requests.filter((url) => url.includes("canary"))).toEqual([]);
});

test("code cannot reach storage or the page, and leaves nothing behind", async ({ page, bench }) => {
  await bench.open(`const scope = globalThis as any;
    console.log(scope.origin, scope.left, ...["document", "parent", "localStorage", "postMessage"].map((name) => typeof scope[name]));
    scope.left = 1;
    for (const way of [() => scope.indexedDB.open("a"), () => scope.caches.open("a"), () => scope.navigator.storage.getDirectory()])
      try { await way(); console.log("open"); } catch { console.log("closed"); }`);
  const expected = ["null undefined undefined undefined undefined undefined", "closed", "closed", "closed"];
  expect(await bench.run()).toEqual(expected);
  expect(await bench.run()).toEqual(expected);
  await expect
    .poll(() => [
      page.frames().length,
      page.workers().filter((worker) => worker.url().startsWith("blob:")).length,
    ])
    // The page, the sandbox's frame, and the spare worker that waits for the next run.
    .toEqual([2, 1]);
});

test("forged messages do not upset the page", async ({ page, bench }) => {
  await bench.open(`const scope = globalThis as any;
    scope.MessagePort.prototype.postMessage = () => console.log("stole the port");
    scope.dispatchEvent(new scope.MessageEvent("message", { data: { type: "done" } }));
    "a".trim().concat("b");
    const run = scope.__chainlens.begin(2);
    for (const step of [-1, 1e9, "__proto__", {}]) run.sampler.returned(step, "forged");
    for (const message of [null, { type: "console", entry: { level: "log", text: { length: 1 } } }, { type: "counts", chain: 2, counts: [-1] }]) run.sampler.outbox.post(message);
    run.sampler.outbox.post({ type: "console", entry: { level: "log", text: "well-formed" } });
    await new Promise((done) => setTimeout(done, 300));
    console.log("end");`);
  await page.evaluate(() =>
    setInterval(() => postMessage({ type: "console", entry: { level: "log", text: "forged" } }, "*"), 20),
  );
  // The well-formed message shows that the others reached the page too.
  expect(await bench.run()).toEqual(["well-formed", "end"]);
  await expect(bench.link("concat").getByTestId("link-value")).toHaveText("'ab'");
});

warmTest("text from code, types, values, errors and JSDoc is never HTML", async ({ page, bench, site }) => {
  const markup = `<img src=canary id=injected>`;
  await bench.open(`/** ${markup} ![a](${site.url}canary) */
const text = "${markup}";
const wrong: 1 = text;
[text as typeof text].map((key) => ({ "${markup}": key })).at(0);
console.log(text);
throw new Error(text);
text`);
  expect((await bench.run()).map((entry) => entry.split("\n")[0])).toEqual([markup, `Error: ${markup}`]);
  await bench.lines
    .getByText("text")
    .last()
    .hover({ position: { x: 8, y: 8 } });
  await expect(page.locator(".monaco-hover:visible")).toContainText(`${markup} !`);
  await expect(page.locator("img")).toHaveCount(0);
  expect(site.requests.filter((url) => url.includes("canary"))).toEqual([]);
});

test("every kind of page refuses a script that it did not ship with", async ({ page }) => {
  for (const path of ["/", "/play/", "/embed/", "/learn/first-chain/", "/missing/"]) {
    await page.goto(path);
    const ran = await page.evaluate(() => {
      document.body.append(
        Object.assign(document.createElement("script"), { text: "window.injected = true" }),
      );
      return "injected" in window;
    });
    expect(ran, path).toBe(false);
  }
});

warmTest("the browser's own classes print as Node's do", async ({ bench }) => {
  const code =
    'const url = new URL("https://example.org/a?b=1"); console.log(url, url.searchParams, new Map([[1, 2]]).keys());';
  await bench.open(code);
  expect(await bench.run()).toEqual([printedByNode(code)]);
});

warmTest("user can stop a run and keep its output, and follow an error to its line", async ({ bench }) => {
  await bench.open(
    'interface Gone {}\nconsole.log("first");\nPromise.reject(new Error("second"));\nsetTimeout(() => { for (;;); }, 300);',
  );
  await bench.button("Run").click();
  await expect(bench.output).toHaveText(["first", /^Error: second/]);
  await bench.button("Stop").click();
  await bench.ready();
  await expect(bench.output).toHaveCount(2);
  await expect(bench.notices).toHaveCount(0);
  await bench.button("line 3").click();
  await expect(bench.editor.locator(".active-line-number")).toHaveText("3");
});

test("where the sandbox cannot start, the reader is told and the code does not run", async ({
  page,
  bench,
}) => {
  await page.route("/play/", async (route) => {
    const body = await (await route.fetch()).text();
    await route.fulfill({
      contentType: "text/html",
      body: body.replace("worker-src 'self' blob:", "worker-src 'self'"),
    });
  });
  await bench.goto(codeLink('console.log("ran")'));
  expect(await bench.run()).toEqual([]);
  await expect(bench.notices).toContainText("sandbox could not start");
});
