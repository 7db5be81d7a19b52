import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink } from "./support/workbench";

const withQuery = (query, code) => codeLink(code).replace("#", `?${query}#`);
const INDEXED = 'const word = "a,b"\n  .split(",")[5];\n';
const UNTYPED = "function twice(n) { return n * 2; }\nconsole.log([1]\n  .map(twice).join());\n";
const problems = (page) => page.getByTestId("problem");

warmTest("user can set an option, keep it over a reload, share it and reset it", async ({ page, bench }) => {
  await bench.open(INDEXED);
  await bench.button("TypeScript").click();
  await page.getByLabel("noUncheckedIndexedAccess").check();
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string | undefined");
  const url = await bench.shareUrl();
  await bench.button("Reset").click();
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string");
  await bench.button("Undo").click();
  await page.reload();
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string | undefined");

  await bench.open(INDEXED);
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string");
  await bench.goto(url);
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string | undefined");
});

test("a link's query holds over a reload and Back, and does not reach the next link", async ({
  page,
  bench,
}) => {
  await bench.goto(withQuery("filetype=js&noLib=true", UNTYPED));
  await expect(bench.notices).toHaveText([/noLib.* ignored/]);
  expect(new URL(page.url()).search).toBe("");
  await page.getByRole("link", { name: "Cheat sheet" }).first().click();
  await expect(page).toHaveURL(/cheat-sheet/);
  await page.goBack();
  await expect(bench.button("JavaScript")).toBeVisible();
  await page.reload();
  await expect(bench.button("JavaScript")).toBeVisible();
  await page.evaluate((hash) => (location.hash = hash), codeLink(INDEXED).split("#")[1]);
  await expect(bench.button("TypeScript")).toBeVisible();
});

warmTest("a link to one of the Playground's examples gets one notice", async ({ bench }) => {
  await bench.goto("/play/?q=1#example/hello-world");
  await expect(bench.notices).toHaveText([/built-in examples/]);
});

warmTest(
  "an option that the code sets cannot be changed in the panel, which fits a phone",
  async ({ page, bench }) => {
    await page.setViewportSize({ width: 375, height: 740 });
    await bench.open("// @exactOptionalPropertyTypes: true\n");
    await bench.button("TypeScript").click();
    const option = page.getByLabel("exactOptionalPropertyTypes set by the code");
    await expect(option).toBeChecked();
    await expect(option).toBeDisabled();
    await expect(page.getByRole("group", { name: "TypeScript" })).toBeInViewport({ ratio: 1 });
  },
);

warmTest("user can treat code as JavaScript, and it leaves as JavaScript", async ({ page, bench }) => {
  await bench.open(UNTYPED);
  await bench.button("Treat as JavaScript").click();
  await expect(problems(page)).toHaveCount(0);
  await expect(bench.output).toHaveText(["2"]);
  await bench.button("Share").click();
  await expect(page.getByRole("link", { name: "TypeScript Playground" })).toHaveAttribute(
    "href",
    /filetype=js/,
  );
  const download = page.waitForEvent("download");
  await bench.button("Download .js").click();
  expect((await download).suggestedFilename()).toBe("chain.js");
});

warmTest("a dismissed offer stays away until another document is opened", async ({ page, bench }) => {
  await bench.open(UNTYPED);
  await bench.button("Dismiss").click();
  await bench.typeAtEnd("1;");
  await bench.ready();
  await expect(problems(page)).toHaveCount(1);
  await expect(bench.notices).toHaveCount(0);
  await bench.open(UNTYPED);
  await expect(bench.button("Treat as JavaScript")).toBeVisible();
});

warmTest("JSX and a file's extension choose the language", async ({ page, bench }) => {
  await bench.open("const note: Note = <p>don't</p>;");
  await expect(bench.button("TSX")).toBeVisible();
  const colourOf = (text) =>
    bench.lines.getByText(text, { exact: true }).evaluateAll((all) => all.map((one) => one.className));
  const [ofType] = await colourOf("Note");
  expect(await colourOf("p")).toEqual([ofType, ofType]);
  await expect(bench.button("Reset")).toHaveCount(0);
  await bench.button("Drafts").click();
  await page
    .locator('input[accept*=".mjs"]')
    .setInputFiles({ name: "a.mjs", mimeType: "text/plain", buffer: Buffer.from(UNTYPED) });
  await expect(bench.button("JavaScript")).toBeVisible();
});

test("the embed hands its settings to the playground, and saves nothing", async ({
  page,
  context,
  bench,
}) => {
  await bench.goto(withQuery("filetype=js", UNTYPED).replace("/play/", "/embed/"));
  await page.keyboard.press("ControlOrMeta+S");
  await expect(bench.root).toContainText("Nothing is saved here");
  const opening = context.waitForEvent("page");
  await page.getByRole("switch", { name: "Auto-run" }).uncheck();
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
  await page.getByRole("link", { name: "Open in Chainlens" }).click({ button: "middle" });
  await expect((await opening).getByRole("button", { name: "JavaScript", exact: true })).toBeVisible();
});

warmTest(
  "user can add an import by its button, by a quick fix and by a completion",
  async ({ page, bench }) => {
    await bench.open("z.string().min(2);");
    await bench.button("Add import").click();
    await bench.expectCode('from "zod"');
    await bench.typeAtEnd("");
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(bench.button("Add import")).toBeEnabled();
    await page.keyboard.press("ControlOrMeta+Period");
    await expect(page.locator(".action-widget").first()).toContainText("Add import");
    await page.keyboard.press("Enter");
    await bench.expectCode('from "zod"');

    await bench.open("");
    await bench.typeAtEnd("okAsyn");
    await expect(page.locator(".suggest-widget .focused")).toContainText("neverthrow");
    await page.keyboard.press("Enter");
    await bench.expectCode('import { okAsync } from "neverthrow";');
    await expect(bench.lines.locator(".view-line", { hasText: /^okAsync$/ })).toHaveCount(1);
  },
);

warmTest("user can apply an error's fix from the list", async ({ page, bench }) => {
  await bench.open("interface Array<T> { second(): T }\n[1, 2].second();\n");
  await bench.button("1 error").click();
  await problems(page).getByRole("button", { name: /^Fix/ }).click();
  await bench.expectCode("declare global");
  await expect(problems(page)).toHaveCount(0);
});

warmTest("the document is shown as text, and only when there is one", async ({ page, bench }) => {
  await bench.open('document.body.innerHTML = "<ul><li>fig</li></ul>";');
  await bench.run();
  await bench.button("HTML").click();
  const view = page.getByRole("region", { name: "HTML" });
  expect(await view.textContent()).toBe("<ul>\n  <li>fig</li>\n</ul>");
  await expect(view.locator("li")).toHaveCount(0);
  await bench.replaceText("console.log(1);");
  await expect(bench.output.first()).toBeVisible();
  await expect(bench.button("HTML")).toHaveCount(0);
});

test("Ctrl+S fetches Prettier, formats and saves, and names a syntax error", async ({
  page,
  bench,
  site,
}) => {
  await bench.open("const a=[1].map(n=>n+1).filter(n=>n>1).map(n=>n*2)");
  expect(site.requests.join()).not.toContain("formatter");
  await page.keyboard.press("ControlOrMeta+S");
  await expect(bench.root).toContainText("Your work is saved");
  await page.reload();
  await bench.expectCode("  .filter((n) => n > 1)");
  await bench.replaceText("let a;\nlet b = ;");
  await page.keyboard.press("ControlOrMeta+S");
  await expect(bench.notices).toHaveText([/not formatted, because line 2 has a syntax error/]);
});

test("Ctrl+S claims no save when storage is full", async ({ page, bench }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await bench.open("let a=1");
  await page.keyboard.press("ControlOrMeta+S");
  await expect(bench.root).toContainText("The code is formatted.");
  await expect(bench.root).not.toContainText("work is saved");
  await expect(bench.notices).toHaveText([/not being saved/]);
});

warmTest("user can drag text into the editor, and U+2028 in it is kept", async ({ page, context, bench }) => {
  await bench.open("// first\n");
  const { x, y } = await bench.editor.boundingBox();
  const items = [{ mimeType: "text/plain", data: 'console.log("$1\u2028".length);' }];
  const devtools = await context.newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", {
      type,
      x: x + 200,
      y: y + 200,
      data: { items, dragOperationsMask: 1 },
    });
  await expect(bench.output).toHaveText(["3"]);
  await expect(bench.editor.locator(".active-line-number")).toHaveText("2");
});
