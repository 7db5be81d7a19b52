import fs from "node:fs";
import { expect, test } from "vitest";
import { LIBRARIES } from "./catalogue";

const fileOf = (name, file) => new URL(`${name}/${file}`, import.meta.url);
const folders = fs
  .readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((one) => one.isDirectory() && !["shared", "testing"].includes(one.name))
  .map(({ name }) => name);

test("each library's folder has an entry of the same name, since the build finds its files by that name", () => {
  expect(LIBRARIES.map(({ name }) => name).sort()).toEqual(folders.toSorted());
});

test("each lens has a test that compares a traced run with an untraced one", () => {
  const withLens = folders.filter((name) => fs.existsSync(fileOf(name, "lens.ts")));
  expect(withLens).not.toEqual([]);
  for (const name of withLens)
    expect(fs.readFileSync(fileOf(name, "lens.test.ts"), "utf8"), name).toMatch(
      /expect\(output\)\.toBe\((printedByNode|await printedUntraced)\(source\)\)/,
    );
});
