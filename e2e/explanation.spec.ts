import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";

warmTest(
  "user sees why a link has its type with no run, and the answer follows an edit",
  async ({ page, bench }) => {
    await bench.open("const sizes = [1]\n  .slice()\n  .map((n) => n");
    await bench.typeAtEnd(")");
    const bindings = bench.root.getByTestId("type-binding");
    await expect(bindings).toHaveText([/^T = number/, /^U = number/]);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(" > 0");
    await expect(bindings.last()).toHaveText("U = boolean inferred from callbackfn");
    await bench.button("Type").click();
    await bench.root.getByText("Declaration").click();
    await expect(bench.root.getByText("In interface Array<T>, the standard library")).toBeVisible();

    await bench.link("slice").getByTestId("link-code").click();
    await expect(bench.root.getByTestId("signature")).toBeVisible();
  },
);

warmTest(
  "a head and a stage explain themselves, and a rejected call opens on its overloads",
  async ({ bench }) => {
    await bench.open(`import { map, of } from "rxjs";
of(1).pipe(map((n) => [n]));
["a"].slice().reduce((list, name) => [...list, name], []);
function unused() { return "a".trim().trim(); }`);
    await bench.run();
    const signature = bench.root.getByTestId("signature");
    await bench.root.getByTestId("head").first().click();
    await expect(bench.root.getByTestId("link-detail")).toHaveAttribute("data-name", "^");
    await expect(signature).toHaveText(/^of</);
    await bench.root.getByTestId("stage").getByRole("button").click();
    await expect(signature).toHaveText(/^map<T, R>/);
    await expect(bench.root.getByTestId("expected-type")).toBeVisible();

    await expect(bench.link("reduce")).toHaveAttribute("data-rejected", "true");
    await bench.link("reduce").getByTestId("link-code").click();
    await expect(signature).toHaveAttribute("data-overload", "none");
    await expect(bench.root.getByText("It gives the callback list: never[]")).toBeVisible();
    await expect(bench.root.getByText("not reached")).toHaveCount(1);
  },
);

test("a figure explains its types without the compiler", async ({ page }) => {
  await page.route(/\/engine\/compiler\./, (route) => route.abort());
  await page.goto("/learn/first-chain/");
  const figure = page.getByRole("figure").filter({ hasText: "A chain" }).first();
  await expect(async () => {
    await figure.locator('[data-name="join"]').getByTestId("link-code").click();
    await figure.getByRole("button", { name: "Type", exact: true }).click({ timeout: 1_000 });
  }).toPass();
  await expect(figure.getByTestId("signature")).toHaveText("join(separator?: string): string");
});
