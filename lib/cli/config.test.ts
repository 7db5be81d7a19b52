import fs from "node:fs";
import { expect, test } from "vitest";
import { findConfig } from "./config";
import { temporaryProject } from "./testing/temporary-project";

const solution = (...paths) => ({ files: [], references: paths.map((path) => ({ path })) });
const APP = { compilerOptions: { noUnusedLocals: true }, include: ["src"] };
const configOf = (files, file = "src/a.ts") =>
  findConfig(`${temporaryProject({ [file]: "", "app.json": APP, ...files })}/${file}`);

test.each([
  [
    "an earlier reference extends it",
    {
      "tsconfig.json": solution("test.json", "app.json"),
      "test.json": { extends: "./app.json", include: ["test"] },
    },
  ],
  ["another reference is missing", { "tsconfig.json": solution("gone", "app.json") }],
  [
    "another reference is broken",
    { "tsconfig.json": solution("bad.json", "app.json"), "bad.json": "{ oops" },
  ],
  ["references form a cycle", { "tsconfig.json": solution("b.json"), "b.json": solution(".", "app.json") }],
])("the reference that lists the file is used when %s", (_, files) => {
  const { options, inUse } = configOf(files);
  expect(options.noUnusedLocals).toBe(true);
  expect(inUse).toEqual({ name: expect.stringMatching(/\/app\.json$/) });
});

test("a file with its extension in capitals is listed", () => {
  expect(configOf({ "tsconfig.json": solution("app.json") }, "src/A.TS").inUse.name).toMatch(/app\.json$/);
});

test("when no reference lists the file, a missing one is named and a broken one is refused", () => {
  expect(configOf({ "tsconfig.json": solution("gone") }).inUse.doubt).toMatch(
    /missing: .*gone\/tsconfig\.json/,
  );
  expect(() => configOf({ "tsconfig.json": solution("bad.json"), "bad.json": "{\n oops" })).toThrow(
    /broken at .*bad\.json:2/,
  );
});

test("a config may extend a .jsonc file", () => {
  const base = '// Shared\n{ "compilerOptions": { "noUnusedLocals": true } }';
  const { options } = configOf({ "tsconfig.json": { extends: "./base.jsonc" }, "base.jsonc": base });
  expect(options.noUnusedLocals).toBe(true);
});

test("a config cannot extend a secret, even through a link", () => {
  const root = temporaryProject({
    "a.ts": "",
    ".env.jsonc": {},
    "tsconfig.json": { extends: "./base.jsonc" },
  });
  fs.symlinkSync(`${root}/.env.jsonc`, `${root}/base.jsonc`);
  expect(() => findConfig(`${root}/a.ts`)).toThrow(/Cannot read file/);
});

test("--project names a config or its folder", () => {
  const root = temporaryProject({
    "src/a.ts": "",
    "tsconfig.json": {},
    "other/tsconfig.json": APP,
    ".env": "{}",
  });
  const withProject = (name) => findConfig(`${root}/src/a.ts`, `${root}/${name}`);
  expect(withProject("other").options.noUnusedLocals).toBe(true);
  expect(withProject("other/tsconfig.json").folder).toBe(`${root}/other`);
  expect(() => withProject("src")).toThrow(/no config there/);
  expect(() => withProject(".env")).toThrow(/must be a \.json/);
});
