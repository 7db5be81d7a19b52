import fs from "node:fs";
import { expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { findConfig } from "./config";
import { ProjectWorkspace } from "./project-workspace";
import { temporaryProject, writeFiles } from "./testing/temporary-project";

const SMALL = { lib: ["es5"], types: [], module: "preserve", allowJs: true };

function open(root, name = "main.ts") {
  const file = `${root}/${name}`;
  const workspace = new ProjectWorkspace(file);
  const load = () => workspace.load(findConfig(file), fs.readFileSync(file, "utf8"));
  load();
  return { workspace, load, compiler: new Compiler(workspace) };
}

test.each([
  ["the target's default library", { target: "es2015" }],
  ["a list of libraries", { lib: ["es2015"] }],
])("built-in methods are recognised in a project with %s, also after an edit", (_, options) => {
  const code = "export const sorted = [10, 9].sort();";
  const compilerOptions = { ...options, types: [] };
  const { compiler } = open(temporaryProject({ "tsconfig.json": { compilerOptions }, "main.ts": code }));
  // An edit reuses the whole of the last program, and a new import only its files.
  for (const text of [code, `${code}\n`, `import "./other"; ${code}`])
    expect(compiler.analyse(text).pitfalls.map(({ rule }) => rule)).toEqual(["default-sort"]);
});

const PEN = {
  "tsconfig.json": { compilerOptions: SMALL },
  "node_modules/pen/index.d.ts": "export interface Pen { run(): boolean }\nexport function pen(): Pen;",
  "node_modules/pen-bold/index.d.ts":
    'import "pen";\ndeclare module "pen" { interface Pen { bold(): Pen } }\nexport const Bold: object;',
  "set-up.ts": 'export { Bold } from "pen-bold";',
  "main.ts": 'import { pen } from "pen";\npen().bold().run();',
};

test("types that another file's import adds come with the rest, and stay after a save or a reset", () => {
  const { workspace, compiler, load } = open(temporaryProject(PEN));
  const analyse = () => compiler.analyse(PEN["main.ts"]);
  expect(analyse()).toMatchObject({ problems: [{}], notices: [expect.stringContaining("still being read")] });
  for (const step of [() => workspace.loadMore(), load, () => workspace.reset()]) {
    step();
    expect(analyse()).toMatchObject({ problems: [], notices: [] });
  }
});

test("a rest that is too large is named, and the opened file keeps its types", () => {
  const root = temporaryProject(PEN);
  fs.truncateSync(`${root}/node_modules/pen-bold/index.d.ts`, 61e6);
  const { workspace, compiler } = open(root);
  workspace.loadMore();
  expect(compiler.analyse('import { pen } from "pen";\npen().run().valueOf();')).toMatchObject({
    problems: [],
    notices: [expect.stringMatching(/may be missing.*pen-bold.*60 MB/)],
  });
});

test("the state changes with a file that was read, and with no other", () => {
  const root = temporaryProject({
    "size.ts": "export default 1;",
    "main.ts": 'import "./size"; import "./new/one";',
  });
  const { workspace, load } = open(root);
  const changes = (files) => {
    const before = JSON.stringify(workspace.state());
    writeFiles(root, files);
    load();
    return JSON.stringify(workspace.state()) !== before;
  };
  expect(workspace.followed()).toEqual(expect.arrayContaining([`${root}/size.ts`, `${root}/new`]));
  expect(changes({ "unrelated.ts": "" })).toBe(false);
  expect(changes({ "size.ts": "export default 2;" })).toBe(true);
  expect(changes({ "new/one.ts": "" })).toBe(true);
});

test("text from the page reaches only source in the project and its packages", async () => {
  const secret = "export default 'marmalade' as const;";
  const root = temporaryProject({
    "app/package.json": { scripts: { deploy: "marmalade" } },
    "app/tsconfig.json": { compilerOptions: SMALL, include: ["**/*", "*.json"], exclude: ["linked.ts"] },
    "app/.env": secret,
    "app/.env.local.js": secret,
    "app/.git/hook.ts": secret,
    "app/keys.json": { marmalade: 1 },
    "app/other.ts": "export default 'toast' as const;",
    "app/node_modules/jam/index.d.ts": "export default 'toast';",
    "app/node_modules/jam/data.json": { marmalade: 1 },
    "outside.ts": secret,
    "marmalade/index.d.ts": "declare const word: 'marmalade';",
    "marmalade/jsx-runtime.d.ts": "export const word: 'marmalade';",
    "app/main.tsx":
      '/// <reference path=".env" />\nimport "./harmless"; import "./.git/hook"; import "./.env.local.js";',
  });
  fs.symlinkSync(`${root}/app/.env`, `${root}/app/harmless.ts`);
  fs.symlinkSync(`${root}/outside.ts`, `${root}/app/linked.ts`);
  const { workspace, compiler } = open(root, "app/main.tsx");
  workspace.loadMore();

  async function allAbout(text) {
    const source = `${text}\n[word].slice().concat();`;
    const at = source.lastIndexOf("word");
    const answers = [
      compiler.analyse(source),
      compiler.hover(source, at),
      compiler.definitions(source, at),
      compiler.explain(source, { chain: 0, step: 0 }),
      await compiler.compile(source),
      workspace.service
        .getProgram()
        .getSourceFiles()
        .map((one) => one.text.includes("'marmalade'") && "'marmalade'"),
    ];
    return JSON.stringify(answers).replaceAll(/\/marmalade/g, "");
  }
  const importing = (name) => [
    `import word from "${name}";`,
    `declare const word: typeof import("${name}").default;`,
    `import all = require("${name}"); const word = all.default;`,
  ];
  for (const text of ["./other", "jam"].flatMap(importing)) expect(await allAbout(text)).toContain("toast");
  const refused = [
    "./keys.json",
    "./package.json",
    "jam/data.json",
    "./.env",
    "./.env.local.js",
    "./.git/hook",
    "./harmless",
    "./linked",
    "../outside",
    `${root}/outside`,
    "jam/../../../outside",
  ];
  for (const text of [
    ...refused.flatMap(importing),
    '/// <reference path="../marmalade/index.d.ts" />',
    '/// <reference types="../marmalade" />',
    "/** @jsxImportSource ../marmalade */ <a />;",
  ])
    expect(await allAbout(text), text).not.toContain("marmalade");
  expect(JSON.stringify(compiler.completions('import "../";', 11, "/"))).not.toContain("marmalade");
});
