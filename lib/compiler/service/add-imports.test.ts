import { expect, test, vi } from "vitest";
import { Project } from "@/lib/compiler/project/project";
import { applyEdits } from "@/lib/model/text";
import { analyse } from "@/lib/node/engine";
import { makeAsset } from "@/lib/node/engine-assets";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { Compiler } from "./compiler";
import { SiteWorkspace } from "./site-workspace";

async function withImports(text, language = "ts") {
  const offer = (await analyse({ text, language })).offers.find(({ label }) => label === "Add import");
  return applyEdits(text, offer?.edits ?? []);
}

/** As `rxjs: map, of; zod: z`. */
const importsIn = (text) =>
  [...text.matchAll(/^(?:import|const) (?:{ )?(.+?)(?: })? (?:from |= require\()"(.+?)"/gm)]
    .map(([, names, specifier]) => `${specifier}: ${names}`)
    .join("; ");

test.each([
  ["pipe([1, 2], filter((n) => n > 1), map((n) => n * 10)).join();", "remeda: filter, map, pipe"],
  ["pipe(users, filter((user) => user.age > 1), map((user) => user.name));", "remeda: filter, map, pipe"],
  ["clicks.pipe(filter((click) => click.x > 1), map((click) => click.y));", "rxjs: filter, map"],
  ["of(1).pipe(pipe(filter((n) => n > 1), take(1)));", "rxjs: filter, of, pipe, take"],
  ['of(1).pipe(take("a mistake"));', "rxjs: of, take"],
  ["range(1, 4).map(String);", "remeda: range"],
  ['groupBy([{ age: 1 }], "age");', "lodash: groupBy"],
  ["Result.combine([]).map(String);", "neverthrow: Result"],
  ["match(1).with(1, () => 2).otherwise(() => 3);", "ts-pattern: match"],
  [
    'const t = sqliteTable("t", { a: text("a"), b: integer("b") });\neq(t.b, sql`1`);',
    "drizzle-orm/sqlite-core: integer, sqliteTable, text; drizzle-orm: eq, sql",
  ],
  [
    'import { mysqlTable } from "drizzle-orm/mysql-core";\nmysqlTable("t", { a: text("a"), b: boolean("b") });',
    "drizzle-orm/mysql-core: mysqlTable, boolean, text",
  ],
  ["dayjs.extend(utc);\nconsole.log(duration);", "dayjs: dayjs; dayjs/plugin/utc: utc"],
  ['describe("a", () => { it("b", () => expect(1).toBe(1)); test("c", () => {}); });', ""],
  ["get(id).then((row) => update(row)).then(save);", ""],
  ["find(7).then((row) => row.name);", ""],
  ["_.uniq([take()]);", "lodash: _"],
])("%s takes %j", async (text, expected) => {
  expect(importsIn(await withImports(text))).toBe(expected);
  expect(importsIn(await withImports(text, "js"))).toBe(expected);
});

test("a type comes from the library whose type takes those arguments", async () => {
  expect(importsIn(await withImports("let found: Result<number, string>;"))).toBe("neverthrow: Result");
});

test.each([
  [
    'for (i = 0; i < 1; i++) console.log(_.chain(["b"])\n.head()\n.value());',
    "value",
    "string | undefined",
    "b",
  ],
  [
    'dayjs.extend(relativeTime);\nconsole.log(dayjs(0)\n.add(2, "day")\n.from(0));',
    "from",
    "string",
    "in 2 days",
  ],
  ["console.log(R.range(0, 2)\n.slice()\n.join());", "join", "string", "0,1"],
  [
    '// Strict.\n"use strict";\nconsole.log(ok(function () { return !this; })\n.map((f) => f())\n.unwrapOr(false));',
    "unwrapOr",
    "boolean",
    "true",
  ],
])("a script stays as it is and gets types: %s", async (text, name, type, printed) => {
  const { link, output } = await inspectProgram({ text: await withImports(text, "js"), language: "js" });
  expect([link(name).type, ...output]).toEqual([type, printed]);
});

test.each([
  [
    "rows.map(String);\nrows.length + process.pid;",
    ["1 `rows` is not declared. Using", "2 `process` is not declared. Code runs"],
  ],
  ["export {};\ntotal = 1;", ["2 `total`"]],
  ['if (typeof define === "function") define();', []],
  ["const read = () => total;\ntotal = 1; this.other = 2; other; with ({ a: 1 }) a;", []],
  ['z.string(); require("zod"); fetch("/");', []],
  ["// @ts-check\nrows;", []],
])("JavaScript names what it does not declare: %s", async (text, expected) => {
  const { undeclared } = await analyse({ text, language: "js" });
  expect(undeclared.map(({ line, message }) => `${line} ${message}`)).toEqual(
    expected.map((start) => expect.stringContaining(start)),
  );
});

test("types are fetched only to settle a doubt, and typing repeats no trial", async () => {
  const load = vi.fn(makeAsset);
  const compiler = new Compiler(new SiteWorkspace(load));
  const check = async (text) => {
    await compiler.prepare({ text }, "offers");
    return compiler.analyse({ text });
  };
  await check("z.string(); _.uniq(items);");
  await check("of(1).pipe(map((n) => n));");
  expect(load.mock.calls.flat()).toEqual(["standard.types.json", "names.json", "rxjs.types.json"]);
  const open = vi.spyOn(Project.prototype, "open");
  expect((await check("let a;\nof(1).pipe(map((n) => n + 1));")).offers[0].message).toContain("rxjs");
  expect(open).toHaveBeenCalledTimes(1);
  open.mockRestore();
});
