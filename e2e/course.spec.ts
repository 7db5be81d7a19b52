import fs from "node:fs";
import { lessons } from "./support/builds";
import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";

warmTest(
  "user can fail an exercise, take hints in turn, compare, solve it and undo",
  async ({ page, bench }) => {
    await bench.goto("/learn/first-chain/#exercise");
    const verdict = page.getByTestId("check-result");
    await bench.button("Check").click();
    await expect(verdict).toHaveAttribute("data-passed", "false");
    await expect(verdict).toContainText("to be '#rye #spelt', but found '# #rye #spelt'");
    await expect(bench.root.getByRole("status")).toContainText("Not yet");

    const hints = page.locator(".hint:visible");
    await expect(hints).toHaveCount(1);
    await hints.first().click();
    await expect(hints).toHaveCount(2);

    await bench.typeAtEnd("// my own line");
    await expect(verdict).not.toHaveAttribute("data-passed");
    await expect(verdict).toContainText("Blank entries are dropped");
    await bench.button("Show solution").click();
    await expect(page.locator("del").filter({ hasText: "my own line" })).toBeVisible();
    await bench.button("Use solution").click();
    await bench.button("Check").click();
    await expect(verdict).toHaveAttribute("data-passed", "true");
    await bench.button("Undo").click();
    await bench.expectCode("my own line");

    await bench.button("Reset").click();
    await expect(page.locator("del").filter({ hasText: "my own line" })).toHaveCount(0);
    await bench.editor.click();
    await page.keyboard.press("ControlOrMeta+Z");
    await bench.expectCode("my own line");

    await bench.button("Reset").click();
    await page.reload();
    await bench.button("Restore my answer").click();
    await bench.expectCode("my own line");

    await page.goto("/");
    await bench.button("Contents").click();
    await expect(page.getByRole("navigation", { name: "Contents" })).toContainText(
      `1 of ${lessons().length} exercises solved`,
    );
    await expect(page.getByRole("link", { name: "Continue: Returning this" })).toBeAttached();
    await expect(page.locator(".short-path")).toContainText("1 of 10 solved");
    await expect(page.getByRole("link", { name: "Next: Returning this" })).toBeAttached();
  },
);

/** The libraries that a lesson's exercise imports, and "document" if it uses the page. */
function needsOf(slug) {
  const { solution, checks } = JSON.parse(
    fs.readFileSync(`.generated/lessons/${slug}.json`, "utf8"),
  ).exercise;
  return (solution + checks).match(/(?<=from ")[^".]+|\bdocument(?=\.)/g);
}

// exercises.test.ts judges every answer. Here an exercise is solved only if it needs something that no earlier one did.
test("user can solve exercises in several lessons on one compiler", async ({ page, bench, site }) => {
  await bench.goto("/learn/first-chain/");
  const loaded = new Set();
  for (const { slug, title } of lessons()) {
    const unloaded = needsOf(slug).filter((need) => !loaded.has(need));
    if (unloaded.length === 0) continue;
    await bench.button("Contents").click();
    await page.locator(`#contents a[href="/learn/${slug}/"]`).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await bench.button("Show solution").click();
    await bench.button("Use solution").click();
    await bench.button("Check").click();
    await expect(page.getByTestId("check-result"), title).toHaveAttribute("data-passed", "true");
    for (const need of unloaded) loaded.add(need);
  }
  expect([...loaded]).toEqual(expect.arrayContaining(["chainlens/checks", "kysely", "document"]));
  expect(site.requests.filter((url) => url.includes("engine/compiler"))).toHaveLength(1);
});

test("user can search from the editor, and the index loads only then", async ({ page, bench, site }) => {
  await bench.goto("/learn/first-chain/");
  expect(site.requests).not.toContain("/search.json");
  await bench.editor.click();
  await page.keyboard.press("ControlOrMeta+K");
  await page.getByRole("combobox", { name: "Search the lessons" }).fill("Demeter");
  await expect(page.getByRole("listbox", { name: "Results" }).getByRole("option").first()).toContainText(
    "Train wrecks",
  );
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/learn\/train-wrecks\//);
});

test("every anchor in the search index and every address in the sitemap exists, with its own title", async ({
  request,
}) => {
  const pages = new Map();
  const sitemap = await (await request.get("/sitemap.xml")).text();
  for (const [, address] of sitemap.matchAll(/<loc>(.*?)<\/loc>/g)) {
    const response = await request.get(new URL(address).pathname);
    expect(response.status()).toBe(200);
    pages.set(new URL(address).pathname, await response.text());
  }
  expect(pages.size).toBe(lessons().length + 4);
  for (const tag of [/<title>[^<]+/, /<meta name="description" content="[^"]+/])
    expect(new Set([...pages.values()].map((html) => tag.exec(html)[0])).size, tag.source).toBe(pages.size);
  for (const { href } of await (await request.get("/search.json")).json()) {
    const [path, anchor = "main"] = href.split("#");
    expect(pages.get(path).includes(`id="${anchor}"`), href).toBe(true);
  }
});

warmTest("Back returns to a lesson whose heading anchor was followed", async ({ page, bench }) => {
  await bench.goto("/learn/first-chain/");
  await page.getByRole("link", { name: "Reading the inspector" }).click();
  await page.locator('a[rel="next"]').click();
  await expect(page).toHaveURL(/return-this/);
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your first chain");
  await expect(page).toHaveURL(/#reading-the-inspector/);
});

test("a wrong address offers the lessons", async ({ page }) => {
  expect((await page.goto("/learn/return-that/")).status()).toBe(404);
  await page.getByRole("main").getByRole("link", { name: "Returning this" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Returning this");
});
