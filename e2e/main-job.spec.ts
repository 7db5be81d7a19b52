import { expect, test } from "./support/test";
import { Workbench } from "./support/workbench";

test("user can read a lesson, edit its example, see a type change, run it and share it", async ({
  page,
  bench,
  browser,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/");
  await page.getByRole("link", { name: "Start the course" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your first chain");
  await page.getByRole("button", { name: "Open in editor : A chain" }).click();
  await bench.ready();
  await expect(bench.link("join")).toHaveAttribute("data-type", "string");

  await bench.link("join").locator(".step-code").press("Enter");
  await expect(bench.editor).toHaveClass(/focused/);
  await page.keyboard.press("Shift+End");
  await page.keyboard.type(".at(0);");
  await expect(bench.link("at")).toHaveAttribute("data-type", "string | undefined");
  await bench.expectCode(".at(0);string | undefined");
  expect(await bench.run()).toEqual(["ten"]);

  await bench.link("split").locator(".step-code").click();
  const url = await bench.shareUrl();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(url);

  const recipient = new Workbench(await (await browser.newContext()).newPage());
  await recipient.goto(url);
  await expect(recipient.link("split")).toHaveAttribute("data-selected");
  await expect(recipient.link("at")).not.toHaveAttribute("data-outcome");
  expect(await recipient.run()).toEqual(["ten"]);
  await recipient.page.context().close();
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the home page and a lesson already have types, values and output", async ({ page }) => {
    await page.goto("/");
    await expect(page.getByTestId("link").last()).toHaveAttribute("data-type", "number[]");
    await expect(page.getByTestId("type-binding").last()).toHaveText(/^U = number \| null/);
    await page.goto("/learn/first-chain/");
    const figure = page.getByRole("figure").filter({ hasText: "A stray space" });
    await expect(figure.locator('[data-testid="link"][data-name="split"]')).toContainText(
      "[ 'rye', '', 'for', 'beginners' ]",
    );
    await expect(figure.locator(".printed")).toContainText("rye--for-beginners");
  });
});

test("user can switch the theme and resize a pane, and both are remembered", async ({ page, bench }) => {
  await bench.goto("/play/");
  await bench.button("Switch to the dark theme").click();
  const width = async () => (await bench.editor.boundingBox()).width;
  const before = await width();
  await page.getByRole("separator", { name: "Size of the editor" }).press("ArrowRight");
  await page.reload();
  await bench.ready();
  await expect(bench.editor).toHaveClass(/vs-dark/);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(18, 23, 30)");
  expect(await width()).toBeGreaterThan(before);
});
