import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { loadProject } from "@/scripts/server/project/load.mjs";
import { LocalWorkspace } from "./local-workspace";

const CODE = "export const sorted = [10, 9].sort();";

test.each([
  ["the target's default library", { target: "es2015" }],
  ["a list of libraries", { lib: ["es2015"] }],
])("built-in methods are recognised in a project with %s, also after an edit", async (_, options) => {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "chainlens-"))).replaceAll("\\", "/");
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const compilerOptions = { ...options, types: [] };
  fs.writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  fs.writeFileSync(`${folder}/main.ts`, CODE);
  const { snapshot } = loadProject(`${folder}/main.ts`, [], { onFile() {} });
  const compiler = new Compiler(
    new LocalWorkspace(async (revision) => (revision ? undefined : { ...snapshot, revision: 1 })),
  );

  // An edit reuses the whole of the last program, and a new import only its files.
  for (const text of [CODE, `${CODE}\n`, `import "./other"; ${CODE}`]) {
    await compiler.prepare(text);
    expect(compiler.analyse(text)?.pitfalls.map(({ rule }) => rule)).toEqual(["default-sort"]);
  }
});
