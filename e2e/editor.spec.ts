import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";

const pressAll = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

warmTest("fast typing loses no letters, and the last answer is the one shown", async ({ page, bench }) => {
  await bench.open("");
  const digits = "1234567890".repeat(4);
  await bench.typeAtEnd(
    `const keep = <const T,>(value: T) => [value]; keep("${digits}").concat().at(0); console.log(keep("${digits}")[0]);`,
  );
  await bench.ready();
  await expect(bench.link("at")).toHaveAttribute("data-type", `"${digits}" | undefined`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(bench.output).toHaveText([digits]);
});

warmTest("typing during a run keeps the cursor where it is", async ({ bench }) => {
  await bench.open('console.log("busy"); setInterval(() => {}, 50);\n');
  await bench.button("Run").click();
  await expect(bench.output).toHaveText(["busy"]);
  await bench.typeAtEnd("// in one piece");
  await bench.expectCode("// in one piece");
});

warmTest("user gets completions with docs, and signature help", async ({ page, bench }) => {
  await bench.open('"a"');
  await bench.typeAtEnd(".padSt");
  await expect(page.locator(".suggest-widget")).toContainText("padStart");
  await expect(page.locator(".suggest-widget .focused .label-name")).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator(".suggest-widget .details-label")).toContainText("maxLength");
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-details")).toContainText("Pads the current string");
  await page.keyboard.press("Enter");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("maxLength: number");
});

warmTest("user can hover, query, go to a definition, rename and format", async ({ page, bench }) => {
  await bench.open("/** The <b>answer</b>. */\nconst total=42;\n//    ^?\nconst pair = {total};\ntotal");
  await bench.expectCode("^?const total: 42");
  await bench.typeAtEnd("");
  await bench.lines
    .getByText("total")
    .last()
    .hover({ position: { x: 8, y: 8 } });
  await expect(page.locator(".monaco-hover:visible")).toContainText("The <b>answer</b>.");

  await page.keyboard.press("F12");
  await expect(bench.editor.locator(".active-line-number")).toHaveText("2");
  await page.keyboard.press("F2");
  await page.locator(".rename-input").fill("sum");
  await page.keyboard.press("Enter");
  await bench.expectCode("{total: sum}");
  await bench.editor.click({ button: "right" });
  await page.getByRole("menuitem", { name: "Format Document" }).click({ delay: 200 });
  await bench.expectCode("const sum = 42;");
});

warmTest("a built-in's definition opens in place", async ({ page, bench }) => {
  await bench.open("[1].toSorted");
  await bench.typeAtEnd("");
  await page.keyboard.press("F12");
  await expect(page.locator(".peekview-widget")).toContainText("compareFn");
  await page.keyboard.press("Escape");
  await bench.typeAtEnd("().at(0)");
  await expect(bench.link("at")).toHaveAttribute("data-type", "number | undefined");
});

warmTest(
  "user can apply a quick fix from its link and from the editor, and split a chain",
  async ({ page, bench }) => {
    await bench.open("const laps = ['3', '1'];\nconsole.log(laps.sort().at(0), laps[0]);");
    await expect(bench.link("sort").getByRole("link", { name: "Read why" })).toHaveAttribute(
      "href",
      "/learn/hidden-mutation/",
    );
    await bench.link("sort").getByRole("button", { name: /^Fix/ }).click();
    await expect(bench.output).toHaveText(["1 3"]);

    await bench.editor.click();
    await pressAll(page, "ControlOrMeta+Z", "ControlOrMeta+End");
    await expect(bench.editor.locator(".squiggly-warning")).toBeVisible();
    await page.keyboard.press("ControlOrMeta+.");
    await expect(page.locator(".action-widget").first()).toContainText("toSorted");
    await page.keyboard.press("Enter");
    await expect(bench.root.getByTestId("pitfall")).toHaveCount(0);

    await bench.replaceText('const size = " a ".trim().repeat(2).length;\nconsole.log(size);');
    await bench.link("repeat").locator(".step-code").press("Enter");
    await expect(bench.editor).toHaveClass(/focused/);
    await page.keyboard.press("Control+Shift+R");
    await expect(page.locator(".action-widget").first()).toContainText("Split");
    await page.keyboard.press("Enter");
    await bench.expectCode("const afterRepeat");
    expect(await bench.run()).toEqual(["2"]);
  },
);

test("a library is downloaded only when it is imported, and only that one", async ({ page, bench, site }) => {
  const libraries = () => [
    ...new Set(
      site.requests.flatMap((url) => /engine\/(zod|kysely|rxjs|ts-pattern|neverthrow)/.exec(url)?.[1] ?? []),
    ),
  ];
  await bench.goto("/play/");
  await bench.run();
  expect(libraries()).toEqual([]);
  await bench.button("Examples").click();
  await page.getByRole("button", { name: /RxJS/i }).click();
  await expect(bench.root.getByTestId("stage").first()).toHaveAttribute("data-type", /^Observable</);
  expect((await bench.run()).length).toBeGreaterThan(0);
  expect(libraries()).toEqual(["rxjs"]);
});

warmTest("every example in the menu runs in the browser", async ({ page, bench }) => {
  await bench.goto("/play/");
  await bench.button("Examples").click();
  const titles = await page.locator(".menu button").allTextContents();
  await page.keyboard.press("Escape");
  expect(titles.join()).toMatch(/(?=.*zod)(?=.*kysely)(?=.*rxjs)(?=.*ts-pattern)(?=.*neverthrow)/i);
  for (const title of titles) {
    await bench.button("Examples").click();
    await bench.button(title).click();
    await bench.ready();
    await expect(bench.root.locator('[data-outcome="returned"]').first()).toBeAttached();
    await expect(bench.notices).toHaveCount(0);
  }
});
