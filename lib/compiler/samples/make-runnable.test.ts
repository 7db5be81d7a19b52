import { expect, test } from "vitest";
import { analyse, supplyAll } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

const UNDECLARED = [2304, 2552, 2582, 2593];

/** Presses the button, and checks what must hold for every fragment. */
async function pressed(text, language = "ts") {
  expect((await analyse({ text, language })).blocked).not.toEqual([]);
  const made = await supplyAll({ text, language });
  const added = made.text.split("\n").map((line) => line.trim());
  let at = 0;
  for (const line of text.split("\n"))
    expect((at = added.indexOf(line.trim(), at) + 1), `"${line}" is kept`).toBeGreaterThan(0);
  const program = await inspectProgram({ text: made.text, language });
  expect(program.analysis.problems.filter(({ code }) => UNDECLARED.includes(code))).toEqual([]);
  return { ...program, ...made };
}

test.each([
  ["a number's bound", "rows.filter((row) => row.days > 30).at(0);"],
  ["a range", "rows.filter((n) => n >= 0.2 && n < 0.5).at(0);"],
  ["an upper bound", "rows.filter((row) => 3 > row.size).at(0);"],
  ["two flags", "rows.filter((row) => row.active && !row.banned).at(0);"],
  ["a name", 'rows.filter(({ role }) => role !== "guest").at(0);'],
  ["a prefix", 'rows.filter((text) => text.trim().startsWith("#")).at(0);'],
  ["a length", "rows.filter((word) => word.length > 6).map((word) => word.toUpperCase());"],
  ["a nested list", 'rows.filter((row) => row.tags.includes("new")).at(0);'],
  ["another missing name", "rows.filter((row) => row.owner.id === userId).at(0);"],
  ["evenness", "rows.filter((n) => n % 2 === 0).at(0);"],
  ["an unknown test", "rows.filter(isDue).at(0);"],
  ["the reader's own test", "const isDue = (row) => row.days > 9;\nrows.filter(isDue).at(0);"],
  ["a field after map", "rows.map((row) => ({ size: row.width })).filter((row) => row.size > 100).at(0);"],
  [
    "a declared union",
    'declare const rows: ({ kind: "a" } | { kind: "b"; n: 1 })[];\nrows.filter((row) => row.kind === "b").at(0);',
  ],
  [
    "an optional field",
    "function f(rows: { note?: string }[]) {\n  return rows.filter((row) => row.note).at(0);\n}",
  ],
  ["an object's entries", "Object.entries(scores).filter(([, score]) => score < 50).at(0);"],
])("a filter keeps some items and drops some: %s", async (_, text) => {
  const { flow } = (await pressed(text)).link("filter");
  expect(flow.after.total).toBeGreaterThan(0);
  expect(flow.after.total).toBeLessThan(flow.before.total);
});

test.each(["a.n - b.n", "b.n - a.n", "a.name.localeCompare(b.name)"])(
  "a sort by %s has work to do after a filter",
  async (order) => {
    const { flow } = (
      await pressed(`rows.filter((row) => row.n > 5).toSorted((a, b) => ${order});`, "js")
    ).link("toSorted");
    expect(flow.after.rows.some(({ from, index }) => from !== index)).toBe(true);
  },
);

test.each([
  [
    "a function that nothing calls",
    "export const total = (lines: { n: number }[]) =>\n  lines.map((line) => line.n).join();",
  ],
  [
    "a function that only another calls",
    "function inner(a) { return a.slice().join(); }\nfunction outer(b) { return inner(b.list); }",
  ],
  [
    "a function that returns a function",
    "const by = (key: string) => (rows: string[]) => rows.map((row) => row + key).join();",
  ],
  [
    "a private method and an unset field",
    "class Cart {\n  items!: number[];\n  private text() { return this.items.map(String).join(); }\n}",
  ],
  [
    "loose methods",
    'public initials(name: string) {\n  return this.words(name).map((word) => word[0]).join("");\n}\nprivate words(name: string) {\n  return name.split(" ");\n}',
  ],
  ["a bare this", "const names = this.people.map((one) => one.name).join();"],
  ["a bare return with await", "const rows = await load(id);\nreturn rows.map((row) => row.name).join();"],
  ["links with no head", ".map((row) => row.name)\n.join();"],
  [
    "a recursive type",
    "interface Tree { name: string; parts: Tree[]; next: Tree | null }\ndeclare const tree: Tree;\ntree.parts.map((part) => part.name).join();",
  ],
  [
    "a type that never ends",
    "interface Loop { next: Loop; tags: string[] }\ndeclare function first(): Loop;\nfirst().next.tags.join();",
  ],
  [
    "a class and an enum",
    "enum Size { S, L }\nclass Box { constructor(public size: Size) {} }\ndeclare const boxes: Box[];\nboxes.map((box) => box.size).join();",
  ],
  [
    "an undeclared type",
    "function names(users: User[]) {\n  return users.map((user) => user.name.trim()).join();\n}",
  ],
  ["a service's promise", "api.users.list().then((page) => page.rows.map((row) => row.id).join());"],
  [
    "a fluent service",
    "const rows = await User.find({ a: 1 }).sort({ a: 1 }).limit(2).exec();\nrows.map((row) => row.id).join();",
  ],
  ["a callback", "read(path, (error, data) => {\n  if (error) throw error;\n  data.split(',').join();\n});"],
  ["a handler in an object", "walk(tree, { leave(node) {\n  node.names.slice().join();\n} });"],
  ["fetch", "fetch(url).then((response) => response.json()).then((data) => data.items.slice().join());"],
  ["an unknown class", "new Ledger(1).title('a').rows().map((row) => row.id).join();"],
  [
    "a decorated service with a stream",
    "@Injectable()\nclass Heroes {\n  constructor(private http: HttpClient) {}\n  names() {\n    return this.http.get('/').pipe(map((all) => all.map((one) => one.name).join()));\n  }\n}",
  ],
  ["lodash", "_.chain(users).sortBy('age').map('name').value().join();"],
])("%s runs to its end", async (_, text) => {
  const { link, result, analysis, lacking } = await pressed(text);
  expect([link("join").outcome, lacking, analysis.blocked]).toEqual(["returned", [], []]);
  expect(result.entries.filter(({ level }) => level === "uncaught")).toEqual([]);
});

test("a prototype's method in a script gets a `this`", async () => {
  const { link } = await pressed(
    "function Bag() {}\nBag.prototype.text = function () {\n  return this.items.map(String).join();\n};",
    "js",
  );
  expect(link("join").outcome).toBe("returned");
});

test("the reader's bug still throws", async () => {
  const { link } = await pressed(
    "return books.reduce((a, b) => (a.pages < b.pages ? a : b)).map((book) => book.title);",
  );
  expect([link("reduce").outcome, link("map").outcome]).toEqual(["returned", "threw"]);
});

test("a template's own lines are not indented", async () => {
  const { output } = await pressed("return `a\nb`.trim().trim();");
  expect(output).toEqual(["a\nb"]);
});

test("what cannot be made is named", async () => {
  const { lacking } = await pressed(
    'import { rows } from "./rows";\nexport default function () {\n  return rows.slice().join();\n}',
  );
  expect(lacking).toEqual([
    "a name for the function or class on line 2",
    "the code that it imports from `./rows`",
  ]);
});

test.each([
  ["ts", "function f() { return [1].slice().join(); }\nconsole.log(f());"],
  ["ts", "class A { toString() { return [1].slice().join(); } }\nconsole.log(`${new A()}`);"],
  ["ts", "declare const unused: 1;\n[1].slice().join();"],
  ["js", "rows = [1];\nif (typeof window === 'undefined') rows.slice().join();"],
])("a whole program is offered nothing: %s %s", async (language, text) => {
  expect((await analyse({ text, language })).blocked).toEqual([]);
});
