import fs from "node:fs";
import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink, Workbench } from "./support/workbench";

const FROZEN = JSON.parse(fs.readFileSync("lib/page/storage/testing/storage-v1.json", "utf8"));

async function seedStorage(page, entries) {
  await page.goto("/cheat-sheet/");
  await page.evaluate((all) => Object.assign(localStorage, all) && undefined, entries);
}

test("an edit survives an instant reload, Next and Back, and a closed tab, and adds no history", async ({
  page,
  context,
  bench,
}) => {
  await bench.goto("/learn/first-chain/");
  await page.getByRole("combobox", { name: "Code in the editor" }).selectOption("A chain");
  const entries = await page.evaluate(() => history.length);
  await bench.typeAtEnd("// mine");
  await page.reload();
  await bench.expectCode("// mine");
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.locator('a[rel="next"]').click();
  await expect(page).toHaveURL(/return-this/);
  await page.goBack();
  // The page is back at its end, and the workbench follows the reading.
  await expect(page).toHaveURL(/first-chain/);
  await page.getByRole("button", { name: "Open in editor : A chain" }).click();
  await bench.expectCode("// mine");

  await page.close();
  const later = new Workbench(await context.newPage());
  await later.goto("/learn/first-chain/");
  await later.expectCode("// mine");
});

test("Back returns from a link to the draft, and earlier drafts stay in the list", async ({
  page,
  bench,
}) => {
  await bench.open("// first");
  await bench.typeAtEnd(" draft");
  await page.reload();
  await bench.expectCode("// first draft");

  await page.goto(codeLink("// second"));
  await bench.expectCode("// second");
  await bench.typeAtEnd(" draft");
  await page.goBack();
  await bench.expectCode("// first draft");
  await page.goForward();
  await bench.expectCode("// second draft");
  await bench.button("Examples").click();
  await page.locator(".menu button").last().click();
  await bench.button("Drafts").click();
  await expect(page.getByRole("list", { name: "Recent drafts" }).locator("code")).toHaveText([
    "// second draft",
    "// first draft",
  ]);
  await bench.button("Delete // first draft").click();
  await page.keyboard.press("Escape");
  await bench.button("Drafts").click();
  await bench.button("Undo delete").click();
  await page.getByRole("button", { name: /^\/\/ first draft/ }).click();
  await bench.expectCode("// first draft");
});

test("two tabs on one draft each keep their own work", async ({ context, bench }) => {
  await bench.open("// base");
  await bench.typeAtEnd("!");
  const other = new Workbench(await context.newPage());
  await other.goto("/play/");
  await other.typeAtEnd(" from two");
  await bench.typeAtEnd(" from one");
  for (const [tab, text] of [
    [bench, "// base! from one"],
    [other, "// base! from two"],
  ]) {
    await tab.page.reload();
    await tab.expectCode(text);
  }
});

warmTest("a draft with an endless loop is not run on reload", async ({ page, bench }) => {
  await bench.open("");
  await bench.typeAtEnd("for (;;);");
  await page.reload();
  await bench.ready();
  await bench.expectCode("for (;;);");
  await expect(bench.root).toHaveAttribute("data-runs", "0");
});

test("released data opens, and moves to another profile through one file", async ({
  page,
  bench,
  browser,
  baseURL,
}) => {
  await seedStorage(page, FROZEN);
  await bench.goto("/play/");
  await bench.button("Drafts").click();
  const [download] = await Promise.all([page.waitForEvent("download"), bench.button("Export all").click()]);

  const moved = new Workbench(await (await browser.newContext({ baseURL })).newPage());
  await moved.goto("/learn/first-chain/#exercise");
  await moved.button("Contents").click();
  const [chooser] = await Promise.all([
    moved.page.waitForEvent("filechooser"),
    moved.button("Import").click(),
  ]);
  await chooser.setFiles(await download.path());
  await expect(moved.page.getByText("Imported 2 drafts and 1 solved exercise.")).toBeVisible();
  await moved.expectCode("// half done");
  await moved.goto("/play/");
  expect(await moved.run()).toEqual(["née 🙂"]);
  await moved.page.context().close();
});

test("with storage blocked the site works, and says that it is not saving", async ({ page, bench }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  await bench.open("");
  await bench.typeAtEnd("console.log(1)");
  await expect(bench.notices).toContainText(/not being saved.*blocks storage/);
  await expect(bench.output).toHaveText(["1"]);
});

test("with storage full the reader is told, and can still export", async ({ page, bench }) => {
  await bench.open("");
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await bench.typeAtEnd("// precious");
  await expect(bench.notices).toContainText(/not being saved.*full/);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    bench.notices.getByRole("button").click(),
  ]);
  expect(fs.readFileSync(await download.path(), "utf8")).toContain("// precious");
});

test("a corrupt record is reported and never overwritten", async ({ page, bench }) => {
  const key = "chainlens:draft:lesson/first-chain/exercise";
  await seedStorage(page, { [key]: '{"version":1,"text":"cut sho', "chainlens:setting:theme": "{" });
  await bench.goto("/learn/first-chain/#exercise");
  await expect(bench.notices).toContainText("could not be read");
  await bench.typeAtEnd("// new");
  await expect(bench.notices).toContainText("not being saved");
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"version":1,"text":"cut sho');
});
