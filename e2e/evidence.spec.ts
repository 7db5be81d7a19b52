import { ITERATOR, ORDERS, PROMISE, STREAM } from "./support/evidence-programs";
import { expect } from "./support/test";
import { warmTest } from "./support/warm-test";

async function show(bench, link) {
  await link.getByTestId("link-code").click();
  return bench.root.getByTestId("link-detail");
}

warmTest("a row says what changed, and opens into the items and closes again", async ({ bench }) => {
  await bench.open(ORDERS);
  await bench.run();
  await expect(bench.link("filter")).toContainText(/same type.*kept 3 of 4/);
  await expect(bench.link("map")).toContainText("+ tax: number");
  await expect(bench.link("toSorted")).toContainText("reordered");

  const detail = await show(bench, bench.link("filter"));
  await expect(detail.locator('[data-mark="dropped"]')).toContainText("south");
  await expect(detail.locator(".joins path")).toHaveCount(3);
  await expect(detail.getByTestId("call")).toHaveCount(4);
  await show(bench, bench.link("map"));
  await expect(detail.locator("th[data-new]")).toHaveText("+tax");
  await show(bench, bench.link("map"));
  await expect(detail).toHaveCount(0);
});

warmTest("map(parseInt) explains itself, and a callback that never ran says so", async ({ bench }) => {
  await bench.open('["8", "9"].map(parseInt).slice(2).filter((n) => n > 0);');
  await bench.run();
  const detail = await show(bench, bench.link("map"));
  await expect(detail).toContainText("parseInt takes it as the radix");
  await expect(detail.getByTestId("call").nth(1)).toHaveText(/'9', 1.*NaN/);
  await expect(detail.getByTestId("call").nth(1)).toBeVisible();
  await show(bench, bench.link("filter"));
  await expect(detail).toContainText("Never called");
});

warmTest("an iterator shows the order of pulling", async ({ bench }) => {
  await bench.open(ITERATOR);
  await bench.run();
  await expect(bench.link("filter").getByTestId("link-value")).toHaveText("1, 3");
  const detail = await show(bench, bench.link("take"));
  await expect(detail.locator(".pulls tbody tr").first().locator("td")).toHaveText(["1 1", "2 1", "3 1"]);
  await expect(bench.link("take")).not.toContainText("May have");
});

warmTest("a promise chain shows the handler that a rejection jumped over", async ({ bench }) => {
  await bench.open(PROMISE);
  await bench.run();
  await expect(bench.link("then").last()).toContainText("jumped over by the rejection");
  const detail = await show(bench, bench.link("catch"));
  await expect(detail.locator(".timeline > li")).toHaveText([
    "script",
    /round 1 .then line 2 threw Error: no 2/,
    "round 2 .then line 3 jumped over by the rejection",
    "round 3 .catch line 4",
  ]);
  await expect(detail.locator(".timeline [aria-current]")).toHaveText(".catch line 4");
  await expect(bench.link("catch")).toHaveAttribute("data-order", "2");
});

warmTest("a stream's stages have values and marbles, once something subscribes", async ({ bench }) => {
  await bench.open(STREAM);
  await bench.run();
  await expect(bench.root.getByTestId("stage-value")).toHaveText(["2, 4", "20, 40"]);
  const detail = await show(bench, bench.link("pipe"));
  await expect(detail.locator(".marbles tbody tr").last().locator(".marble")).toHaveText(["20", "40"]);

  await bench.replaceText(STREAM.replace("tens.subscribe(() => {});", ""));
  await bench.run();
  await expect(bench.root.getByTestId("stage").last()).toContainText("nobody subscribed");
});

warmTest("user can follow an item through the flow view by keyboard", async ({ page, bench }) => {
  await bench.open(ORDERS);
  await bench.run();
  await bench.button("Flow").click();
  // The first stop is the table of types.
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(bench.root.locator(".flow-column [data-lit]")).toHaveCount(6);
  await page.keyboard.press("ArrowDown");
  await expect(bench.root.locator(".flow-path")).toHaveText(/south.*filter\s*dropped/);
  await expect(bench.root.locator('.item-flow [tabindex="0"]')).toHaveCount(1);
});

warmTest("a link in a lesson's figure opens on its type, closes and opens again", async ({ page, bench }) => {
  await bench.goto("/learn/polymorphic-this/");
  const link = page.locator(".example").getByTestId("link").first();
  await expect(link.getByTestId("signature")).toBeVisible();
  await link.getByTestId("link-code").click();
  await expect(link.getByTestId("link-detail")).toHaveCount(0);
  await link.getByTestId("link-code").click();
  await expect(link.getByTestId("link-detail")).toBeVisible();
});
