import { expect } from "./support/test";
import { warmTest } from "./support/warm-test";

const FRAGMENT =
  "const late = invoices\n  .filter((invoice) => invoice.days > 30)\n  .map((invoice) => invoice.days);";

warmTest(
  "user gets values for a fragment in one press, and one Undo takes the samples back",
  async ({ page, bench }) => {
    await bench.open(FRAGMENT);
    await bench.button("Make it run").click();
    await expect(bench.link("filter")).toContainText("kept 2 of 3");
    await expect(bench.root).toContainText("These values come from sample data");
    await expect(bench.button("Make it run")).toHaveCount(0);
    await expect(bench.notices).toHaveCount(0);

    await bench.editor.click();
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(bench.button("Make it run")).toBeVisible();
    await expect(bench.lines).not.toContainText("Sample");
  },
);

warmTest("user is told what cannot be made", async ({ bench }) => {
  await bench.open("export default function () {\n  return [1].slice().join();\n}");
  await bench.button("Make it run").click();
  await expect(bench.notices).toHaveText(/You have to supply a name for the function or class on line 1/);
});
