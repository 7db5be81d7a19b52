import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { temporaryProject, writeFiles } from "@/lib/cli/testing/temporary-project";
import { surveyOf } from "@/lib/compiler/project/survey";
import { execute } from "@/lib/node/engine";
import { compileProject } from "./compile-project";

vi.setConfig({ testTimeout: 60_000 });

type Files = Record<string, string>;

const manifestsFor = (files: Files) =>
  Object.fromEntries(
    Object.keys(files)
      .filter((name) => name.startsWith("node_modules/"))
      .map((name) => [`${path.dirname(name)}/package.json`, {}]),
  );

/** The first file is the opened one. */
function project(files: Files, settings: object = {}) {
  const folder = temporaryProject({ "package.json": { type: "module" }, ...manifestsFor(files), ...files });
  const [[name, saved]] = Object.entries(files);
  const all = { module: "esnext", target: "es2022", noLib: true, types: [], allowJs: true, ...settings };
  const options = { ...ts.convertCompilerOptionsFromJson(all, folder).options, pathsBasePath: folder };

  async function run({ text = saved, kept = {} as Files } = {}) {
    const program = ts.createProgram([`${folder}/${name}`], options);
    const checked = {
      program,
      checker: program.getTypeChecker(),
      file: program.getSourceFile(`${folder}/${name}`)!,
    };
    const survey = surveyOf({ text, language: name.split(".")[1] as "ts" });
    if ("refusal" in survey) throw new Error(survey.refusal);
    const texts = new Map(Object.entries(kept).map(([one, blanked]) => [`${folder}/${one}`, blanked]));
    const compiled = await compileProject(survey, checked, texts);
    if (!("program" in compiled)) return { lines: [JSON.stringify(compiled)] };
    const result = await execute(compiled.program, { limitMs: 30_000 });
    return { lines: result.entries.map(({ text }) => text), program: compiled.program, trace: result.trace };
  }
  function runInNode() {
    ts.createProgram([`${folder}/${name}`], { ...options, allowJs: false }).emit();
    const env = { ...process.env, FORCE_COLOR: "0" };
    const main = `${folder}/${name.replace(/\.tsx?$/, ".js")}`;
    return execFileSync(process.execPath, [main], { encoding: "utf8", env }).trimEnd().split("\n");
  }
  return { folder, run, runInNode };
}

const prints = async (files: Files, settings?: object) => (await project(files, settings).run()).lines;

const MARKED = 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = "inner";';

test.each<[string, Files, object]>([
  [
    "a cycle through the opened file",
    {
      "main.ts": `console.log("main"); import { names, later } from "./names.js";
        export function loud(text: string) { return text.toUpperCase(); }
        export default 7; console.log(names.concat("b").join(), later());`,
      "names.ts": `import seven, { loud } from "./main.js"; console.log("names");
        export const names = ["a"].map(loud); export const later = () => seven;`,
    },
    {},
  ],
  [
    "verbatimModuleSyntax",
    {
      "main.ts": 'import { type A } from "./a.js"; import type {} from "./b.js";',
      "a.ts": "console.log(1); export type A = 1;",
      "b.ts": "console.log(2);",
    },
    { verbatimModuleSyntax: true },
  ],
  [
    "jsxFactory",
    {
      "main.tsx": 'import { h, inner } from "./h.js"; console.log(<a />, inner);',
      "h.tsx": "export const h = (tag: string) => tag; export const inner = <b />;",
    },
    { jsx: "react", jsxFactory: "h" },
  ],
  [
    "export =",
    {
      "main.ts": 'import f = require("./f"); import g from "./f"; console.log(f(), g()); export = 1;',
      "package.json": "{}",
      "f.ts": "export = () => 3;",
    },
    { module: "commonjs" },
  ],
  [
    "__esModule for Node",
    { "main.ts": 'import a from "./a.cjs"; console.log(a);', "a.cjs": MARKED },
    { module: "nodenext" },
  ],
  [
    "declare const enum",
    {
      "main.ts": `import { Size } from "./sizes.js"; import { big } from "./big.js"; declare const enum Own { A = -1 }
        console.log(Size.Small.toFixed(1).trim(), big, Own.A);`,
      "sizes.d.ts": "export declare const enum Size { Small = 1, Big }",
      "big.ts": 'import { Size } from "./sizes.js"; export const big = Size.Big;',
    },
    {},
  ],
  [
    "live CommonJS exports, and __esModule for tsc",
    {
      "main.ts": 'import a, { b, lift } from "./c"; lift(); console.log(a, b);',
      "c.js": `${MARKED} exports.b = 1; exports.lift = () => exports.b++;`,
      "package.json": "{}",
    },
    { module: "commonjs" },
  ],
])("as with tsc and Node: %s", async (_, files, settings) => {
  const { run, runInNode } = project(files, settings);
  expect((await run()).lines).toEqual(runInNode());
});

test.each<[string, Files, object, string[]]>([
  [
    "live exports and top-level await",
    {
      "main.ts": `import { a, raise } from "./a"; import * as c from "./c.cjs"; import { b, lift } from "./c.cjs";
        raise(); lift(); console.log(a, b, c.b, (await import("./a")).a);`,
      "a.ts": "export let a = await 1; export const raise = () => a++;",
      "c.cjs": "exports.b = 1; exports.lift = () => exports.b++;",
    },
    {},
    ["2 2 2 2"],
  ],
  [
    "__esModule for a bundler",
    { "main.ts": 'import a from "./a.cjs"; console.log(a);', "a.cjs": MARKED },
    {},
    ["inner"],
  ],
  [
    "paths, JSON, assets, a re-exported type, and a .js beside its .d.ts",
    {
      "main.ts": `import { old } from "~/index"; import data from "./data.json"; import styles from "./a.module.css";
        import logo from "./logo.svg"; console.log(old, data.n, styles.wide, logo);`,
      "src/index.ts": 'export { old } from "./old"; export { T } from "./types";',
      "src/types.ts": "export type T = 1; export const t = 1;",
      "src/old.js": "export const old = 1;",
      "src/old.d.ts": "export const old: number;",
      "data.json": '{ "n": 2 }',
    },
    { paths: { "~/*": ["./src/*"] } },
    ["1 2 wide ./logo.svg"],
  ],
  [
    "a script",
    {
      "main.js":
        'const { join } = require("path"); const { readFileSync } = require("fs"); console.log(join("a", require("./b.cjs")));',
      "b.cjs": 'module.exports = "b";',
    },
    {},
    ["a/b"],
  ],
  [
    "an empty environment and one copy of a library",
    {
      "main.ts": `import { env, schema } from "kit"; import { own } from "./own"; import { z } from "zod";
        console.log(process.env, import.meta.env, env, own, schema === z.string);`,
      "own.ts": "export const own = [process.env.PATH, process.env.NODE_ENV, import.meta.env.MODE];",
      "node_modules/kit/index.js": `import { z } from "zod"; export const env = process.env, schema = z.string;
        export const load = (name) => import("./" + name);`,
    },
    {},
    ["{} {} {} [ undefined, undefined, undefined ] true"],
  ],
])("%s", async (_, files, settings, lines) => {
  expect(await prints(files, settings)).toEqual(lines);
});

test("a package that cannot be found, bundled or loaded fails when it is used, by name", async () => {
  const lines = await prints({
    "main.ts": `import { a } from "gone"; import { b } from "garbled"; import c from "server"; import { d } from "fine";
      import { readFileSync } from "node:fs";
      for (const use of [() => a(), () => b(), () => c(), () => readFileSync()]) try { use(); } catch (error) { console.log(error.message); }
      console.log(d);
      a();`,
    "node_modules/garbled/index.js": "exports.b = (;",
    "node_modules/server/index.js": 'require("net").createServer();',
    "node_modules/fine/index.js": "exports.d = 4;",
  });
  expect(lines).toEqual([
    'a comes from the module "gone", which has no code that could be found.',
    expect.stringMatching(/^b comes from the module "garbled".*garbled\/index.js could not be bundled/),
    expect.stringMatching(/^The module "server" failed to load: server needs Node's module "net"/),
    expect.stringContaining('"node:fs", which is one of Node\'s'),
    "4",
    expect.stringContaining("main.ts:5:"),
  ]);
});

test("a package with top-level await, and a computed import, say what is wrong", async () => {
  const lines = await prints({
    "main.ts": `import { a } from "waits"; try { a; } catch (error) { console.log(error.message); }
      await import("./" + "b").catch((error) => console.log(error.message));`,
    "node_modules/waits/index.js": "export const a = await 1;",
  });
  expect(lines).toEqual([
    expect.stringContaining("Top-level await is not available in a package."),
    'The module "./b" cannot be imported here.',
  ]);
});

test("a workspace package runs from its sources, and may re-export a missing package", async () => {
  const { folder, run } = project(
    {
      "main.ts": 'import { shout } from "words"; console.log(shout("a"));',
      "words/package.json": '{ "name": "words", "exports": "./index.ts" }',
      "words/index.ts": 'export * from "./shout"; export { far } from "far";',
      "words/shout.ts": 'const mark = await "!"; export const shout = (word: string) => word + mark;',
    },
    { module: "preserve" },
  );
  fs.mkdirSync(`${folder}/node_modules`);
  fs.symlinkSync(`${folder}/words`, `${folder}/node_modules/words`);
  expect((await run()).lines).toEqual(["a!"]);
});

test("no secret is bundled, and an import typed in the page reaches no JSON and no file that was not loaded", async () => {
  const { folder, run } = project({
    "main.ts": 'import "./.env.js"; import "./link.js";',
    ".env.js": 'console.log("marmalade");',
    "keys.json": '"marmalade"',
    "other.js": 'console.log("marmalade");',
  });
  fs.symlinkSync(`${folder}/.env.js`, `${folder}/link.js`);
  const text = `import "./.env.js"; import "./link.js"; import "./keys.json"; import "./other.js"; import "${folder}/other.js"; console.log(1);`;
  const { program, lines } = await run({ text });
  expect(lines).toEqual(["1"]);
  expect(JSON.stringify(program)).not.toContain("marmalade");
});

test("the inspector sees the #private fields of modules and packages", async () => {
  const { trace } = await project({
    "main.ts": 'import { A } from "./a"; import { B } from "b"; new A().me().me(); new B().me().me();',
    "a.ts": "export class A { #inModule = 1; me() { return this; } }",
    "node_modules/b/index.js":
      "exports.B = class { #inPackage = 1; me() { this.#inPackage++; return this; } };",
  }).run();
  expect(JSON.stringify(trace)).toMatch(/#inModule.*#inPackage/);
});

test("a changed module or package is seen at the next run", async () => {
  const { folder, run } = project({
    "main.ts": 'import { a } from "./a"; import b from "b"; console.log(a, b);',
    "a.ts": "export const a = 1;",
    "node_modules/b/index.js": "module.exports = 1;",
  });
  expect((await run()).lines).toEqual(["1 1"]);
  writeFiles(folder, { "a.ts": "export const a = 2;", "node_modules/b/index.js": "module.exports = 2;" });
  expect((await run()).lines).toEqual(["2 2"]);
  writeFiles(folder, { "a.ts": "\nexport const a = ;" });
  expect((await run()).lines[0]).toContain("a.ts has a syntax error on line 2");
});

test("blanked statements and decorators do not run, and chains keep their ids", async () => {
  const blanked = ['import { fail } from "./fail";', "fail().a().b();", "@fail()"];
  const text = `${blanked.join("\n")} class A {}\nconsole.log([A.name].concat("b").join());`;
  const { run } = project({ "main.ts": text, "fail.ts": "throw 1;" }, { experimentalDecorators: true });
  const kept = blanked.reduce((rest, part) => rest.replace(part, " ".repeat(part.length)), text);
  const { lines, program } = await run({ kept: { "main.ts": kept } });
  expect(lines).toEqual(["A,b"]);
  expect(program?.modules[0].chains).toEqual((await run()).program?.modules[0].chains);
});

test("a global stands in for an import that is blanked out", async () => {
  const text = `import { hook, b } from "./a"; Object.assign(globalThis, { hook: () => [1] });
    console.log(hook().concat(b).join(), { hook }.hook());`;
  const { run } = project({ "main.ts": text, "a.ts": "export const hook = () => [0], b = 2;" });
  expect((await run({ kept: { "main.ts": text.replace("hook,", "     ") } })).lines).toEqual(["1,2 [ 1 ]"]);
});

test("React DOM gets the project's React, and other packages the one on offer", async () => {
  const { lines } = await project({
    "main.ts": 'import dom from "react-dom"; import kit from "kit"; console.log(dom, kit);',
    "node_modules/react/index.js": 'exports.version = "installed";',
    "node_modules/react-dom/index.js": 'module.exports = require("react").version;',
    "node_modules/kit/index.js": 'module.exports = typeof require("react").useState;',
  }).run();
  expect(lines).toEqual(["installed function"]);
});
