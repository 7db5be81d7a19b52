import AxeBuilder from "@axe-core/playwright";
import { EVERY_KIND } from "./support/evidence-programs";
import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink } from "./support/workbench";

const BUSY = `class A { x = 0; up(): A { this.x++; return this; } stop(): never { throw new Error("no"); } }
class B extends A { own() { return this; } }
for (const n of [1, 2]) [n].map(String).slice().concat().toSorted().toReversed().at(5)?.trim();
console.warn("careful"); import "left-pad";
new B().own().up().own().stop();`;

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** A theme changes only colours. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

async function expectNoViolations(page, what, within = "html") {
  for (const colorScheme of ["dark", "light"]) {
    const isDark = colorScheme === "dark";
    // Without transitions the colours change at once.
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator(`.monaco-editor.${isDark ? "vs" : "vs-dark"}`)).toHaveCount(0);
    // The other mode opens a page for each scan, to reach frames of other origins. The site shows none.
    const axe = new AxeBuilder({ page }).setLegacyMode().include(within);
    const { violations } = await (isDark ? axe.withRules(COLOUR_RULES) : axe.withTags(WCAG)).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
    );
    expect.soft(found, `${what}, ${colorScheme}`).toEqual([]);
  }
}

test.describe("in both themes", () => {
  test("the home page, the cheat sheet, the 404, contents and search pass axe", async ({ page, bench }) => {
    await bench.goto("/");
    await expectNoViolations(page, "home");
    for (const path of ["/missing/", "/cheat-sheet/"]) {
      await page.goto(path);
      await expectNoViolations(page, path);
    }
    await bench.button("Contents").click();
    await expectNoViolations(page, "contents", "#contents");
    await page.keyboard.press("Escape");
    await bench.button("Search").click();
    await page.keyboard.type("builder");
    await expect(page.getByRole("option").first()).toBeVisible();
    await expectNoViolations(page, "search", "dialog");
  });

  test("a lesson passes axe, with a verdict and the solution open, and on a phone", async ({
    page,
    bench,
  }) => {
    await bench.goto("/learn/polymorphic-this/#exercise");
    await bench.button("Show solution").click();
    await bench.button("Check").click();
    await expect(page.getByTestId("check-result")).toHaveAttribute("data-passed");
    await expectNoViolations(page, "lesson");
    await page.setViewportSize({ width: 375, height: 700 });
    await expectNoViolations(page, "results on a phone", "main");
    await bench.button("Lesson").click();
    await expectNoViolations(page, "lesson on a phone");
  });

  test("each kind of evidence and the flow view pass axe", async ({ page, bench }) => {
    await bench.open(EVERY_KIND);
    await bench.run();
    await bench.button("Flow").click();
    await bench.root.locator(".flow-column button").first().focus();
    for (const name of ["filter", "map", "reduce", "take", "catch", "pipe"]) {
      await bench.link(name).first().getByTestId("link-code").click();
      await expectNoViolations(page, name, ".inspector-pane");
    }
  });

  test("the playground and the embed pass axe", async ({ page, bench }) => {
    await bench.open(BUSY);
    await page.getByRole("button", { name: /\d errors?/ }).click();
    await expectNoViolations(page, "problems");
    await bench.replaceText(BUSY.replace('import "left-pad";', ""));
    await bench.run();
    await bench.link("up").locator(".step-code").click();
    await expectNoViolations(page, "a link's value", ".results");
    await bench.button("Type").click();
    await bench.root.getByText("Declaration").click();
    await bench.button("What can follow").click();
    await expectNoViolations(page, "a link's type", ".results");
    for (const panel of ["Share", "Drafts"]) {
      await bench.button(panel).click();
      await expectNoViolations(page, panel, ".popover-panel");
    }
    await bench.goto(codeLink(BUSY).replace("play", "embed"));
    await expectNoViolations(page, "embed");
  });
});

warmTest(
  "user can leave the editor by keyboard in both directions, and a run is announced",
  async ({ page, bench }) => {
    await bench.open('console.log("a".trim().concat("b"))');
    await bench.button("Run").focus();
    await page.keyboard.press("Tab");
    await expect(page.getByText("leaves the editor")).toBeVisible();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("separator", { name: "Size of the editor" })).toBeFocused();
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Shift+Tab");
    await expect(bench.button("Run")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(bench.root.getByRole("status")).toHaveText("Run finished. 1 line of output: ab");
  },
);

warmTest("the wheel scrolls the page when the editor has nowhere to go", async ({ page, bench }) => {
  await bench.goto("/");
  await bench.editor.hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("reduced motion switches transitions off", async ({ page, bench }) => {
  await page.goto("/cheat-sheet/");
  await expect(bench.button("Search")).toHaveCSS("transition-duration", "0.12s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(bench.button("Search")).toHaveCSS("transition-duration", "0s");
});
