import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { filesUnder } from "./files";
import { checkOutDir, publish } from "./out-dir";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "out-dir-"));
afterAll(() => fs.rmSync(root, { recursive: true }));

function folderOf(files) {
  const folder = fs.mkdtempSync(path.join(root, "a-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}
const RECORD = { basePath: "", release: "a" };

test("a new folder is made, and an earlier build is replaced", () => {
  const out = path.join(root, "new/site");
  publish(folderOf({ "old/index.html": "" }), out, RECORD);
  publish(folderOf({ "index.html": "" }), out, RECORD);
  expect(filesUnder(out)).toEqual(["build.json", "index.html"]);
});

test("a build whose record lists no files is still replaced", () => {
  const out = folderOf({ "build.json": '{"basePath":""}', "learn/a-b/index.html": "", "engine/a.js": "" });
  publish(folderOf({ "index.html": "" }), out, RECORD);
  expect(filesUnder(out)).toEqual(["build.json", "index.html"]);
});

test.each([
  [{ "manual.md": "" }, "manual.md"],
  [{ "build.json": "{}" }, "build.json"],
  [
    { "build.json": '{"basePath":"","files":["index.html"]}', "index.html": "", "learn/notes.md": "" },
    "learn/notes.md",
  ],
  [{ "build.json": '{"basePath":""}', CNAME: "" }, "CNAME"],
])("a folder with other things is refused and left whole: %j", (files, named) => {
  const out = folderOf(files);
  expect(() => publish(folderOf({ "index.html": "" }), out, RECORD)).toThrow(`holds ${named}`);
  expect(filesUnder(out)).toEqual(Object.keys(files).sort());
});

test("a file is refused", () => {
  expect(() => checkOutDir(path.join(folderOf({ a: "" }), "a"))).toThrow("not a folder");
});
