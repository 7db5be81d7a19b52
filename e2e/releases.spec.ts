import { SUB_PATH } from "./support/builds";
import { startMockHost } from "./support/mock-host";
import { test as base, expect } from "./support/test";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = await startMockHost();
    await use(host);
    await host.stop();
  },
});

const SLOW = { timeout: 90_000 };
const newRelease = (page) => page.locator('meta[name="chainlens-release"][content^="ffffffff"]');
const controlledBy = (page, scope) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.scriptURL), SLOW)
    .toBe(`${scope}/service-worker.js`);

test.describe("with the offline cache", () => {
  test.use({ serviceWorkers: "allow" });

  test("a new release waits until it is asked for, even from a host that starts to inject a script", async ({
    page,
    bench,
    host,
  }) => {
    await bench.goto(`${host.url}/play/`);
    await bench.replaceText("// my work");
    await controlledBy(page, host.url);
    Object.assign(host, { isDeployed: true, injectsScript: true });
    await page.reload();
    await expect(bench.button("Update")).toBeVisible(SLOW);
    await page.reload();
    await expect(newRelease(page)).toHaveCount(0);
    await bench.button("Update").click();
    await expect(newRelease(page)).toHaveCount(1);
    await bench.expectCode("// my work");
    await host.stop();
    await page.reload();
    await expect(newRelease(page)).toHaveCount(1);
  });

  test("offline, a library of the first visit works, a missing one is named, and a saved course has all", async ({
    page,
    bench,
    host,
  }) => {
    host.cacheControl = "max-age=0, must-revalidate";
    const zod = `${host.url}/play/#src=import { z } from "zod"; console.log(z.string().parse("fine"));`;
    await bench.goto(zod);
    await bench.run();
    await controlledBy(page, host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller.state === "activated");
    host.isReachable = false;
    await page.reload();
    await expect(bench.link("parse")).toHaveAttribute("data-type", "string");
    expect(await bench.run()).toEqual(["fine"]);
    await page.goto(`${host.url}/learn/dom-chains/`);
    await expect(bench.notices.first()).toContainText(/\(\S+\.types\.json\) could not be downloaded/);

    await bench.button("Contents").click();
    const save = bench.button("Save the course for offline use");
    await save.click();
    await expect(page.getByText(/The course was not saved. \S+ could not be downloaded/)).toBeVisible();
    host.isReachable = true;
    await save.click();
    await expect(page.getByText("The whole course is saved")).toBeVisible(SLOW);
    host.isReachable = false;
    await page.reload();
    await bench.ready();
    await bench.run();
    await expect(bench.notices).toHaveCount(0);
  });

  test("a release that cannot be cached is still offered", async ({ page, bench, host }) => {
    await page.goto(`${host.url}/cheat-sheet/`);
    await controlledBy(page, host.url);
    Object.assign(host, { isDeployed: true, refuses: /learn\/first-chain/ });
    await page.reload();
    await bench.button("Update").click(SLOW);
    await expect(newRelease(page)).toHaveCount(1);
  });

  test("a host with no address that ends in .html is cached, and a cleared cache is filled again", async ({
    page,
    host,
  }) => {
    host.refuses = /\.html$/;
    await page.goto(`${host.url}/cheat-sheet/`);
    await controlledBy(page, host.url);
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await page.reload();
    await expect.poll(() => page.evaluate(async () => !!(await caches.match("/?whole"))), SLOW).toBe(true);
    await host.stop();
    await page.goto(`${host.url}/learn/first-chain/`);
    await expect(page.getByTestId("workbench")).toHaveAttribute("data-state", "ready");
  });

  test("a deploy after the cache was cleared gives a working page", async ({ page, bench, host }) => {
    await page.goto(`${host.url}/cheat-sheet/`);
    await controlledBy(page, host.url);
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    host.isDeployed = true;
    await bench.goto(`${host.url}/play/#src=console.log(1);`);
    expect(await bench.run()).toEqual(["1"]);
  });

  test("a site under a sub-path does not take the root site's service worker for an old release", async ({
    page,
    bench,
    host,
  }) => {
    await page.goto(`${host.url}/cheat-sheet/`);
    await controlledBy(page, host.url);
    await page.goto(`${host.url}${SUB_PATH.BASE_PATH}/cheat-sheet/`);
    await controlledBy(page, host.url + SUB_PATH.BASE_PATH);
    expect(await page.evaluate(() => caches.keys())).toHaveLength(2);
    await expect(bench.button("Update")).toHaveCount(0);
  });
});

test("a tab from before a deploy offers Reload, and keeps the work", async ({ page, bench, host }) => {
  await bench.goto(`${host.url}/play/#src=console.log(1);`);
  host.isDeployed = true;
  await bench.replaceText("console.log(2);");
  await expect(bench.notices).toHaveText(/was updated/);
  await bench.button("Reload").click();
  await expect(newRelease(page)).toHaveCount(1);
  await bench.ready();
  expect(await bench.run()).toEqual(["2"]);
});

test("a search result keeps its anchor across a deploy", async ({ page, host }) => {
  await page.goto(`${host.url}/cheat-sheet/`);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("combobox").fill("recap");
  const hit = page.getByRole("option").first();
  await hit.waitFor();
  host.isDeployed = true;
  await hit.click();
  await expect(newRelease(page)).toHaveCount(1);
  await expect(page).toHaveURL(/\/learn\/.+#recap$/);
});

test("the browser is asked to keep the storage once there is work in it", async ({ page, bench }) => {
  await page.addInitScript(() => (StorageManager.prototype.persist = async () => (window.wasAsked = true)));
  await bench.open("1;");
  expect(await page.evaluate("window.wasAsked")).toBeUndefined();
  await bench.replaceText("2;");
  await expect.poll(() => page.evaluate("window.wasAsked")).toBe(true);
});
