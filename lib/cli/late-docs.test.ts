import { expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { findConfig } from "./config";
import { ProjectWorkspace } from "./project-workspace";
import { temporaryProject } from "./testing/temporary-project";

function open(files) {
  const compilerOptions = { lib: ["es5"], types: [], noUnusedLocals: true };
  const file = `${temporaryProject({ "tsconfig.json": { compilerOptions }, ...files })}/main.ts`;
  const workspace = new ProjectWorkspace(file);
  workspace.load(findConfig(file), files["main.ts"]);
  return new Compiler(workspace);
}

const MAIN = 'import { pen } from "./pen";\npen.draw(1);\n[1].slice();';

test("an import that only a comment links to is not unused", () => {
  const text = 'import type { Pen } from "./pen";\n/** See {@link Pen}. */\nexport const a = 1;';
  const compiler = open({ "main.ts": text, "pen.ts": "export interface Pen {}" });
  expect(compiler.analyse(text).problems).toEqual([]);
  expect(compiler.analyse(text.replace("@link", "")).problems).toMatchObject([{ code: 6133 }]);
});

test("hovers, signatures and completions have the comments that the load skipped", async () => {
  const compiler = open({
    "main.ts": MAIN,
    "pen.ts": `/** A pen. */ export const pen = {
      /** Draws.\n * @param width In points. */ draw(width: number) {},
      /** @deprecated */ smudge() {} };`,
  });
  compiler.analyse(MAIN);
  await compiler.prepare(MAIN, "documentation");

  const at = (part) => MAIN.lastIndexOf(part);
  expect(compiler.hover(MAIN, at("pen")).documentation).toBe("A pen.");
  expect(compiler.hover(MAIN, at("slice")).documentation).toMatch(/^Returns a copy of a section/);
  expect(compiler.signatureHelp(MAIN, at("1)")).signatures).toMatchObject([
    { documentation: "Draws.", parameters: [{ documentation: "In points." }] },
  ]);
  expect(compiler.completions(MAIN, at("draw")).map(({ deprecated }) => deprecated)).toEqual([false, true]);
});
