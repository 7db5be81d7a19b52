import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { Cache } from "./cache";

const FILES = ["lib/a/b.ts", "scripts/build/c.ts", "package-lock.json", "tsconfig.json"];
let root, made;

function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}
/** As a new process would ask. */
const get = (key, isSound) => new Cache(root, path.join(root, "cache")).get([key], () => ++made, isSound);

beforeEach(() => {
  root = fs.mkdtempSync(path.join(os.tmpdir(), "cache-"));
  made = 0;
  for (const file of FILES) write(file, "old");
});
afterEach(() => fs.rmSync(root, { recursive: true }));

test("a result is made once for each key, and a changed test keeps it", async () => {
  expect([await get("a"), await get("b")]).toEqual([1, 2]);
  write("lib/a/b.test.ts", "new");
  expect(await get("a")).toBe(1);
});

test.each([...FILES, "lib/added.ts"])("a change to %s replaces the cache", async (file) => {
  await get("a");
  write(file, "new");
  expect(await get("a")).toBe(2);
  expect(fs.readdirSync(path.join(root, "cache"))).toHaveLength(1);
});

test("an unsound result is made again", async () => {
  expect([await get("a", () => false), await get("a")]).toEqual([1, 2]);
});
