import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";

const LESSON = "/learn/hidden-mutation/";

warmTest(
  "a prediction hides the values and the output, in the figure and the workbench, until it is made",
  async ({ page, bench }) => {
    await bench.goto(LESSON);
    const prediction = page.getByTestId("prediction").first();
    const figure = page.locator(".example", { has: prediction }).first();
    await figure.getByRole("button", { name: /Open in editor/ }).click();
    await expect(prediction).toHaveAttribute("data-revealed", "false");
    await expect(figure.locator(".printed")).toBeHidden();
    await expect(bench.root.getByTestId("link").first()).toBeVisible();
    await expect(bench.root.getByTestId("link-value")).toHaveCount(0);
    await expect(bench.output).toHaveCount(0);

    await prediction.getByRole("button", { name: "I don’t know" }).click();
    await expect(prediction).toHaveAttribute("data-revealed", "true");
    await expect(figure.locator(".printed")).toBeVisible();
    await expect(bench.output).toHaveText(await figure.locator(".printed pre").allTextContents());
    await page.reload();
    await expect(prediction).toHaveAttribute("data-revealed", "true");
  },
);

test("without scripts the answer is behind a disclosure", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false, baseURL: site.url });
  await page.goto(LESSON);
  const prediction = page.getByTestId("prediction").first();
  await expect(prediction.locator(".printed")).toBeHidden();
  await prediction.getByText("Show the answer").click();
  await expect(prediction.locator(".printed")).toBeVisible();
  await page.close();
});

warmTest("the workbench follows the reading, but not while the reader edits", async ({ page, bench }) => {
  await bench.goto(LESSON);
  const picker = page.getByLabel("Code in the editor");
  const figures = page.locator(".lesson > [data-file]");
  const scrollTo = (figure) => figure.evaluate((element) => element.scrollIntoView({ behavior: "instant" }));
  const last = await figures.last().getAttribute("data-file");
  await expect(picker).not.toHaveValue(last);
  await scrollTo(figures.last());
  await expect(picker).toHaveValue(last);

  await bench.typeAtEnd("// mine");
  // The page's own timer starts at the scroll and is shorter, so it fires first. A fake clock would
  // replace `performance`, in which Monaco is still measuring the last key.
  await figures.first().evaluate(async (element) => {
    element.scrollIntoView({ behavior: "instant" });
    await new Promise((scrolled) => document.addEventListener("scroll", scrolled, { once: true }));
    await new Promise((settled) => setTimeout(settled, 500));
    await new Promise(requestAnimationFrame);
  });
  await expect(picker).toHaveValue(last);
});

warmTest("search finds the code in examples", async ({ page, bench }) => {
  await bench.goto("/");
  await page.getByRole("button", { name: /Search/ }).click();
  await page.getByRole("dialog").locator("input").fill("catchError");
  await page.getByRole("option").first().click();
  await expect(page).toHaveURL(/learn\/streams/);
});

test("an Enter that is pressed before the index has loaded opens the first result", async ({
  page,
  site,
}) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/search.json", (route) => held.then(() => route.continue()));
  await page.goto("/review/");
  await page.getByRole("button", { name: /Search/ }).click();
  await page.getByRole("dialog").locator("input").fill("Cheat sheet");
  await page.keyboard.press("Enter");
  release();
  await expect(page).toHaveURL(/cheat-sheet\/$/);
  expect(site.requests.filter((url) => url.includes("search.json"))).toHaveLength(1);
});

test("a prediction that is missed in one tab is revealed in another, and asked again in the review", async ({
  page,
  bench,
  context,
}) => {
  await bench.goto("/learn/hidden-mutation/");
  const figure = page.locator(".example", { has: page.getByTestId("prediction") }).first();
  await figure.getByRole("button", { name: /Open in editor/ }).click();
  await expect(bench.output).toHaveCount(0);

  const other = await context.newPage();
  await other.goto(page.url());
  const asked = other.getByTestId("prediction").first();
  await expect(async () => {
    await asked.getByRole("button", { name: "I don’t know" }).click();
    await expect(asked).toHaveAttribute("data-revealed", "true", { timeout: 500 });
  }).toPass();
  await expect(bench.output.first()).toBeVisible();
  const answer = await asked.locator(".prediction-outcome samp").innerText();

  await page.goto("/review/");
  await page.getByTestId("prediction").getByRole("button", { name: answer }).click();
  await expect(page.getByTestId("prediction")).toContainText("It comes back once more");
  await page.reload();
  await expect(page.getByRole("main")).toContainText("1 question will come back");
  await expect(page.getByTestId("prediction")).toHaveCount(0);
});

warmTest("Tab through the header leaves the lesson where it is", async ({ page, bench }) => {
  await bench.goto(LESSON);
  await page.evaluate(() => scrollTo({ top: 2000, behavior: "instant" }));
  await page.locator(".brand").evaluate((link) => link.focus({ preventScroll: true }));
  for (let press = 0; press < 5; press++) await page.keyboard.press("Tab");
  await expect(bench.button("Search")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(2000);
});

warmTest(
  "on a wide screen the code is in the editor and the rows are in the lesson, each once",
  async ({ page, bench }) => {
    await bench.goto("/learn/array-chains/");
    const figure = page.getByRole("figure").filter({ hasText: "The same job as a chain" });
    await figure.getByTestId("head").click();
    await expect(figure.locator(".listing")).toBeHidden();
    await expect(bench.editor.locator(".figure-bar")).toHaveCount(5);
    await expect(bench.link("toSorted")).toBeHidden();

    await bench.typeAtEnd("// mine");
    await expect(bench.link("toSorted")).toBeVisible();
    await expect(figure.locator(".listing")).toBeVisible();
    await expect(bench.editor.locator(".figure-bar")).toHaveCount(0);
  },
);
