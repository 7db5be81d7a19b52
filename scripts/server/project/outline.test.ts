import fs from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { outlineOf } from "./outline.mjs";

const PADDING = "export type Wide = 1;\n".repeat(5_000);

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
    export type Two = import("two").Two;\n${PADDING}`;
  const outline = outlineOf("/node_modules/a/index.d.ts", text);
  expect(outline.length).toBeLessThan(200);
  expect(leadsOf(outline)).toEqual(new Set(["node", "./one", "./effect", "./all", "two"]));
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

test("the project's own files, and those that declare modules, stay whole", () => {
  expect(outlineOf("/app/types.d.ts", PADDING)).toBe(PADDING);
  const text = `declare module "a" { import "b"; }\n${PADDING}`;
  expect(outlineOf("/node_modules/a/index.d.ts", text)).toBe(text);
});
