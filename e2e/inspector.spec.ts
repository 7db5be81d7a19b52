import { expect } from "./support/test";
import { warmTest } from "./support/warm-test";

const WIDGETS = `class Widget { #x = 0; tags = new Map([["a", [1]]]); move(x: number): Widget { this.#x = x; return this; } }
class Button extends Widget { press() { return this; } }
new Button()
  .press()
  .move(4)
  .tags;`;

warmTest("user sees identity, mutation and the real class, and can open a value", async ({ bench }) => {
  await bench.open(WIDGETS);
  await bench.run();
  await expect(bench.link("move")).toContainText(/same object.*#x: 0 → 4.*says Widget.*really a Button/);
  await expect(bench.link("press").locator(".step-type")).toHaveAttribute("data-unchanged");
  await expect(bench.link("move").locator("mark")).toHaveText("Widget");
  await bench.link("tags").getByTestId("link-value").click();
  await bench.root.getByTestId("link-detail").locator(".value-toggle").click();
  await expect(bench.link("tags").getByRole("listitem")).toHaveText("'a' => [ 1 ]");
});

warmTest("user can go from an error to the link that it came from", async ({ bench }) => {
  await bench.open(WIDGETS.replace(".tags", ".press()"));
  await expect(bench.link("move")).toContainText("lost press, which causes error TS2339 on line 6");
  const problem = bench.root.getByTestId("problem");
  await expect(problem).toHaveAttribute("data-origin-line", "5");
  await bench.root.getByRole("button", { name: "1 error" }).click();
  await problem.getByRole("button", { name: "line 5" }).click();
  await expect(bench.root.getByTestId("link-detail")).toHaveAttribute("data-name", "move");
});

warmTest(
  "user can step through a chain by keyboard, and cursor and inspector follow each other",
  async ({ page, bench }) => {
    await bench.open(WIDGETS);
    await bench.root.locator("button.step-code").first().focus();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    await expect(bench.link("move")).toHaveAttribute("data-selected");
    await expect
      .poll(async () => (await bench.editor.locator(".link-mark:not(.line-type)").allTextContents()).join(""))
      .toBe(".move(4)");
    await expect(bench.link("move")).toContainText("lost press");
    await bench.button("What can follow").click();
    await expect(page.getByRole("list", { name: "Members that can follow" })).toContainText(
      ".move(x: number): Widget",
    );

    await bench.lines.getByText("press").last().click();
    await expect(bench.link("press")).toHaveAttribute("data-selected");
  },
);

warmTest("a short chain is listed only while the cursor is in it", async ({ page, bench }) => {
  await bench.open("const n = [1].slice().concat().length;\n\nconst text = n.toFixed()");
  await expect(bench.link("toFixed")).toHaveCount(0);
  await bench.typeAtEnd("");
  await expect(bench.link("toFixed")).toHaveAttribute("data-type", "string");
  await page.keyboard.press("ArrowUp");
  await expect(bench.link("toFixed")).toHaveCount(0);
});

warmTest("user can step through the runs of a chain in a loop", async ({ bench }) => {
  await bench.open('for (let n = 1; n < 10; n++) "a".repeat(n).concat("!");');
  await bench.run();
  await bench.button("Next run").click();
  await expect(bench.root).toContainText("run 2 of 9");
  await expect(bench.link("concat").getByTestId("link-value")).toHaveText("'aa!'");
});

warmTest("user can go straight to any of the first 100 runs", async ({ page, bench }) => {
  await bench.open('for (let n = 1; n <= 150; n++) n.toFixed().concat("!");');
  await bench.run();
  await page.getByRole("combobox", { name: "Run to show" }).selectOption("100");
  await expect(bench.root).toContainText("run 100 of 150");
  await expect(bench.link("concat").getByTestId("link-value")).toHaveText("'100!'");
});

warmTest("user can open a logged object, and the entry's text stays Node's", async ({ page, bench }) => {
  await bench.open("console.log({ a: 1 });\nconsole.log({ a: { b: { c: { d: 1 } } } });");
  const printed = await bench.run();
  await expect(bench.root.locator('.console-toggle[tabindex="0"]')).toHaveCount(1);
  await bench.button("Open the logged value").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(bench.root.locator(".console-values")).toContainText("d: 1");
  await expect(bench.output).toHaveText(printed);
});

warmTest(
  "code reruns after an edit, and with that off no old value is shown as current",
  async ({ page, bench }) => {
    await bench.open('console.log("a".repeat(2).concat("!"));');
    await bench.typeAtEnd(" ");
    await expect(bench.output).toHaveText(["aa!"]);
    await page.getByRole("switch", { name: "Auto-run" }).uncheck();

    await bench.typeAtEnd(" ");
    // Long enough for a rerun to have begun, had one been due.
    await page.waitForTimeout(1_500);
    await bench.ready();
    await expect(bench.root.getByTestId("link-value")).toHaveCount(0);
    await expect(bench.root).toContainText("Output from before your last edit");
  },
);

warmTest("a long type folds and opens, and a long list of chains is paged", async ({ bench }) => {
  const fields = Array.from({ length: 20 }, (_, n) => `field${n}: n`).join();
  await bench.open(`[1].map((n) => ({ ${fields} })).pop();\n${'void "a".trim().at(0);\n'.repeat(60)}`);
  const type = bench.link("map").locator(".step-type");
  await expect(type).not.toContainText("field19");
  await type.click();
  await expect(bench.root.getByTestId("link-detail")).toContainText("field19: number; }[]");
  await bench.button("Show chains 51 to 61 of 61").click();
  await expect(bench.link("at")).toHaveCount(11);
});
