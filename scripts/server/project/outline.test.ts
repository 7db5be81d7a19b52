import fs from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadProject } from "./load.mjs";
import { outlineOf } from "./outline.mjs";

function leadsOf(text) {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text);
  return new Set([...importedFiles, ...typeReferenceDirectives].map(({ fileName }) => fileName));
}

test("an outline keeps every kind of import, and none from a comment", () => {
  const text = `/// <reference types="node" />
    import {
      One } from "./one";
    import './effect';
    /**
     * import { Example } from "example";
     */
    export * from "./all";
    export type Two = import("two").Two;
    export type Named = { "module": typeof import("module") };
    import old = require("old");`;
  const outline = outlineOf("/node_modules/a/index.d.ts", text);
  expect(outline.length).toBeLessThan(200);
  expect(leadsOf(outline)).toEqual(new Set(["node", "./one", "./effect", "./all", "two", "module", "old"]));
});

test.each(["lucide-react/dist/lucide-react.d.ts", "csstype/index.d.ts", "valibot/dist/index.d.mts"])(
  "the outline of %s leads to what the file does",
  (name) => {
    const text = fs.readFileSync(`node_modules/${name}`, "utf8");
    const outline = outlineOf(`/node_modules/${name}`, text);
    expect(outline.length).toBeLessThan(1_000);
    expect(leadsOf(outline)).toEqual(leadsOf(text));
  },
);

test("the project's own files stay whole", () => {
  expect(outlineOf("/app/types.d.ts", "type One = 1;")).toBe("type One = 1;");
});

test("a component's load has every file that stock TypeScript reads for it", () => {
  const { snapshot } = loadProject(
    fs.realpathSync("components/site/site-link.tsx").replaceAll("\\", "/"),
    [],
    { onFile() {} },
  );
  const roots = snapshot.roots.filter((root) => fs.existsSync(root));
  const stock = ts.createProgram(roots, snapshot.options);
  const names = stock
    .getSourceFiles()
    .filter((file) => !stock.isSourceFileDefaultLibrary(file))
    .map(({ fileName }) => fileName);
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !(name in snapshot.texts))).toEqual([]);
});
