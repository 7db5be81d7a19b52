import { lessons } from "./support/builds";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 375, height: 700 }, isMobile: true, hasTouch: true });

const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);

test("Next leads through the course, no page scrolls sideways, and reading loads no engine", async ({
  page,
  site,
}) => {
  const widthWhenOpen = () =>
    page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) details.open = true;
      return document.documentElement.scrollWidth;
    });
  for (const path of ["/", "/missing/", "/learn/first-chain/"]) {
    await page.goto(path);
    expect(await widthWhenOpen(), path).toBe(375);
  }
  for (const { title } of lessons()) {
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    expect(await widthWhenOpen(), title).toBe(375);
    await page.locator('a[rel="next"]').dispatchEvent("click");
  }
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cheat sheet");
  expect(await widthWhenOpen()).toBe(375);
  expect(site.requests.filter((url) => url.includes("/engine/"))).toEqual([]);
});

test("user can edit, run and check, and comes back to the same place in the lesson", async ({
  page,
  bench,
}) => {
  await page.goto("/learn/first-chain/");
  await bench.button("Open the exercise").tap();
  await bench.ready();
  await bench.typeAtEnd("console.log(6 * 7)");
  expect(await pageWidth(page)).toBe(375);
  expect(await bench.run()).toContain("42");
  await expect(bench.output.last()).toBeInViewport();
  await bench.button("Check").tap();
  await expect(page.getByTestId("check-result")).toHaveAttribute("data-passed", "false");
  expect(await pageWidth(page)).toBe(375);
  // A late change of the inspector's size must not scroll back to the link at the cursor.
  await expect(bench.root.locator("[data-selected]")).toHaveCount(1);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  await expect(page.getByTestId("check-result")).toBeInViewport();

  await bench.button("Lesson").tap();
  await expect(bench.button("Open the exercise")).toBeInViewport();
});

test("the editor fills the screen, so there is no page for it to keep a finger from scrolling", async ({
  page,
  bench,
}) => {
  await bench.goto("/play/");
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
  await bench.button("Share").tap();
  await expect(page.getByTestId("share-url")).toBeInViewport({ ratio: 1 });
});

test("a swipe over the home page's editor scrolls the page", async ({ page, bench, context }) => {
  await page.goto("/");
  await bench.button("Edit").tap();
  await bench.ready();
  const before = await page.evaluate(() => scrollY);
  const { x, y } = await bench.editor.boundingBox();
  const input = await context.newCDPSession(page);
  for (const [type, offset] of [
    ["touchStart", 200],
    ["touchMove", 150],
    ["touchMove", 100],
    ["touchMove", 50],
  ]) {
    await input.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x + 200, y: y + offset }] });
  }
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 80);
});

test("from the Code tab, a search result in the same lesson opens, and Back returns to the place", async ({
  page,
  bench,
}) => {
  await page.goto("/learn/self-types/");
  await page.evaluate(() => scrollTo({ top: 1500, behavior: "instant" }));
  await expect(async () => {
    await page.getByRole("button", { name: "Code", exact: true }).tap();
    await expect(page.getByRole("main")).toHaveAttribute("data-view", "code", { timeout: 500 });
  }).toPass();
  await bench.button("Search").tap();
  await page.getByRole("dialog").locator("input").fill("Sharing links with mixins");
  await page.getByRole("option").first().tap();
  await expect(page.getByRole("heading", { name: "Sharing links with mixins" })).toBeInViewport();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(1500);
});
