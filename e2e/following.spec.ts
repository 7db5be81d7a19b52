import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { test } from "./support/project";
import { expect } from "./support/test";

const MAIN = "export const all = [1]\n  .slice();\n";

test("the page names its config, and follows folders and configs that come and go", async ({
  page,
  bench,
  project,
}) => {
  project.write({ "tsconfig.json": {}, "src/a/Main.TS": MAIN });
  await bench.goto(await project.open("src/a/Main.TS"));
  await expect(page.getByText("tsconfig.json", { exact: true })).toBeVisible();
  await expect(bench.link("slice")).toHaveAttribute("data-type", "number[]");

  fs.rmSync(`${project.root}/src`, { recursive: true });
  await expect(bench.notices).toHaveText(/can no longer be read/);
  project.write({ "src/a/Main.TS": `import { one } from "./new/deep/one";\n${MAIN.replace("1", "one")}` });
  await expect(bench.link("slice")).toHaveAttribute("data-type", "any[]");
  project.write({ "src/a/new/deep/one.ts": "export const one = true;" });
  await expect(bench.link("slice")).toHaveAttribute("data-type", "boolean[]");

  project.write({ "configs/base.jsonc": "{ oops", "tsconfig.json": { extends: "./configs/base.jsonc" } });
  await expect(bench.notices).toHaveText(/The config is broken/);
  project.write({ "configs/base.jsonc": {} });
  await expect(bench.notices).toHaveCount(0);
});

test("edits come back after Reset, and reach a CRLF file as a patch", async ({ page, bench, project }) => {
  project.write({ "main.ts": MAIN.replaceAll("\n", "\r\n") });
  await bench.goto(await project.open("main.ts"));
  await bench.replaceText(MAIN.replace("slice", "concat"));
  await bench.button("Reset").click();
  await page.reload();
  await bench.button("Earlier edits").click();
  await page.getByRole("button", { name: ".concat();" }).click();
  await expect(bench.link("concat")).toBeVisible();

  await bench.button("Share").click();
  await expect(page.getByText("Nobody else can open it")).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    bench.button("Download patch").click(),
  ]);
  execFileSync("git", ["apply", await download.path()], { cwd: project.root, stdio: "pipe" });
  expect(project.read("main.ts")).toBe("export const all = [1]\r\n  .concat();\r\n");
  await expect(bench.button("Reset")).toBeHidden();
});
