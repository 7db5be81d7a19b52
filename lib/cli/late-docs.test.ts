import { expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { findConfig } from "./config";
import { ProjectWorkspace } from "./project-workspace";
import { temporaryProject } from "./testing/temporary-project";

const MAIN = 'import { pen } from "./pen";\npen.draw(1);\n[1].slice();';

test("hovers, signatures and completions have the comments that the load skipped", async () => {
  const file = `${temporaryProject({
    "tsconfig.json": { compilerOptions: { lib: ["es5"], types: [] } },
    "main.ts": MAIN,
    "pen.ts": `/** A pen. */ export const pen = {
      /** Draws.\n * @param width In points. */ draw(width: number) {},
      /** @deprecated */ smudge() {} };`,
  })}/main.ts`;
  const workspace = new ProjectWorkspace(file);
  workspace.load(findConfig(file), MAIN);
  const compiler = new Compiler(workspace);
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
