import { build } from "esbuild";
import { expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { SiteWorkspace } from "@/lib/compiler/service/site-workspace";
import { lessonFolders, listContent, readContent } from "@/lib/node/lessons/folders";
import { makeAsset } from "@/lib/node/engine-assets";
import { OPTION_NAMES } from "@/lib/model/options";
import { textOf } from "@/lib/model/source";
import { slimTypeScriptPlugin } from "./slim-typescript";

const MODERN = `const mark = (value: any) => value;
@mark class A { accessor a = 1; static #b = 2; constructor(private c = 3) {} }
enum E { F } namespace N { export const g = E.F; }
{ using held = { [Symbol.dispose]() {} }; }
async function* items() { yield* [1]; } for await (const item of items()) item?.toFixed();
interface Shape { area(): number } class Square implements Shape {  }
switch (E.F as E) {  } const { h }: { h: "x" | "y" } = { h: "" }; import("zod");`;

const LEGACY_DECORATORS = `const mark = (..._: any[]) => {};
@mark class A { @mark a = 1; constructor(@mark b: string) {} @mark async c(d: Date) { return d; } }`;
const JSX =
  "const List = (props) => <><ul {...props} key='a'>it's &amp; {[1].map((n) => <li>{n}</li>)}</ul></>;";
const SCRIPT = `const { z } = require("zod"); /** @param {string} a */ function B(a) { this.a = a; }
B.prototype.c = function () { with (this) return 010; }; module.exports = { B, d: new B("").c(), z };`;
const EVERY_OPTION = Object.fromEntries(OPTION_NAMES.map((name) => [name, true]));
const NO_OPTION = Object.fromEntries(OPTION_NAMES.map((name) => [name, false]));

function answersOf(compiler, text, stride) {
  const answers = [compiler.analyse(text), compiler.compile(text)];
  for (let offset = 0; offset < textOf(text).length; offset += stride) {
    const completions = compiler.completions(text, offset);
    answers.push(
      completions,
      completions?.[0] && compiler.completionDetails(text, offset, completions[0].name),
    );
    for (const question of ["hover", "signatureHelp", "definitions", "rename", "refactorings"])
      answers.push(compiler[question](text, offset));
  }
  return JSON.stringify(answers);
}

test("the trimmed compiler that the browser gets answers as the whole one does", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "./compiler"; export * from "./site-workspace";',
      resolveDir: "lib/compiler/service",
    },
    bundle: true,
    minify: true,
    format: "iife",
    globalName: "bundle",
    plugins: [slimTypeScriptPlugin],
    write: false,
  });
  const bundle = new Function(`${outputFiles[0].text}; return bundle`)();
  const slim = new bundle.Compiler(new bundle.SiteWorkspace(makeAsset));
  const whole = new Compiler(new SiteWorkspace(makeAsset));

  const samples = [
    [MODERN, 5],
    [{ text: LEGACY_DECORATORS + MODERN, options: EVERY_OPTION }, 40],
    [{ text: MODERN, options: NO_OPTION }, 40],
    [{ text: JSX }, 5],
    [{ text: JSX, language: "js" }, 5],
    [{ text: SCRIPT, language: "js" }, 5],
    [{ text: SCRIPT, language: "js", options: EVERY_OPTION }, 40],
    ...listContent("playground")
      .filter((file) => file.endsWith(".ts"))
      .map((file) => [readContent("playground", file), 400]),
    ...lessonFolders()
      .filter((_, at) => at % 4 === 0)
      .map(({ folder }) => [readContent(folder, "exercise/starter.ts"), 250]),
  ];
  for (const [text, stride] of samples) {
    await Promise.all([slim.prepare(text, "documentation"), whole.prepare(text, "documentation")]);
    expect(answersOf(slim, text, stride)).toBe(answersOf(whole, text, stride));
  }
});
