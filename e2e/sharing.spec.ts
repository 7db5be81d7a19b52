import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { expect, test } from "./support/test";
import { warmTest } from "./support/warm-test";
import { codeLink, Workbench } from "./support/workbench";

const CODE = 'const words = "a b"\n  .split(" ");\nconsole.log(words);\n';

test("a link in the same tab replaces the code and clears the output, and a bad one keeps the code", async ({
  page,
  bench,
}) => {
  await bench.open(CODE);
  const url = await bench.shareUrl();
  await bench.run();
  await page.goto(url.slice(0, -3));
  await expect(bench.notices).toContainText("damaged");
  await page.goto("/play/#v2/abc");
  await expect(bench.notices).toContainText("newer version");
  await bench.expectCode("const words");

  await page.goto(codeLink("// next"));
  await bench.expectCode("// next");
  await expect(bench.notices).toHaveCount(0);
  await expect(bench.output).toHaveCount(0);

  await bench.goto(url.replace("#", "%23"));
  await bench.expectCode("const words");
});

test("with the clipboard refused, the link, Markdown, file and embed can still be had", async ({
  page,
  bench,
  context,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "clipboard", {
      value: { writeText: () => Promise.reject(new Error("refused")) },
    }),
  );
  await bench.open(CODE);
  await bench.button("Share").click();
  await expect(page.getByText("refused the clipboard")).toBeVisible();
  await expect(page.getByTestId("share-url")).toBeFocused();
  await expect(page.getByRole("link", { name: "TypeScript Playground" })).toHaveAttribute(
    "href",
    /\?target=99&moduleDetection=3&jsx=0#code\//,
  );

  const [download] = await Promise.all([page.waitForEvent("download"), bench.button("Download .ts").click()]);
  expect(fs.readFileSync(await download.path(), "utf8")).toBe(CODE);
  const text = page.getByRole("textbox", { name: "Text to copy" });
  await bench.button("Copy as Markdown").click();
  await expect(text).toHaveValue(/\.split\(" "\); \/\/ string\[\]/);
  await bench.button("Copy embed code").click();
  await expect(text).toHaveValue(/^<iframe .* allow="clipboard-write"/);

  const blog = await context.newPage();
  await blog.route("/blog", async (route) =>
    route.fulfill({ contentType: "text/html", body: await text.inputValue() }),
  );
  await blog.goto("/blog");
  const embedded = new Workbench(blog.frameLocator("iframe").first());
  await embedded.ready();
  expect(await embedded.run()).toEqual(["[ 'a', 'b' ]"]);
});

warmTest("Share warns past 2,000 characters", async ({ bench }) => {
  await bench.open(`// ${randomBytes(1_600).toString("hex")}`);
  await bench.button("Share").click();
  await expect(bench.notices).toContainText("past 2,000");
});

warmTest("user can open and drop files, and a binary one is refused by name", async ({ page, bench }) => {
  await bench.goto("/play/");
  await bench.button("Drafts").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    bench.button("Open a file").click(),
  ]);
  await chooser.setFiles({
    name: "a.ts",
    mimeType: "text/plain",
    buffer: Buffer.from('\uFEFFconsole.log("né");\r\n', "utf16le"),
  });
  await bench.expectCode('"né"');

  async function drop(name, bytes) {
    const dataTransfer = await page.evaluateHandle(
      ([file, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], file));
        return transfer;
      },
      [name, [...bytes]],
    );
    await bench.editor.dispatchEvent("drop", { dataTransfer });
  }
  await drop("old.js", Buffer.from('console.log("\x80 caf\xe9")', "latin1"));
  await expect(bench.notices).toContainText("Windows-1252");
  await drop("photo.ts", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"));
  await expect(bench.notices.last()).toContainText("photo.ts was not opened. It is a binary file");
  expect(await bench.run()).toEqual(["€ café"]);
});

warmTest("code pasted from a web page is named as such and can be cleaned", async ({ bench }) => {
  await bench.open("");
  await bench.replaceText("```ts\nconsole.log(\u00a0“hello”);\n```");
  await expect(bench.notices).toContainText("a Markdown fence, no-break spaces and curly quotes");
  await bench.button("Clean it").click();
  await expect(bench.output).toHaveText(["hello"]);
  await expect(bench.notices).toHaveCount(0);
});
