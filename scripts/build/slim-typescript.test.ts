import { build } from "esbuild";
import { expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { lessonFolders, listContent, readContent } from "@/lib/node/lessons/folders";
import { makeAsset } from "@/lib/node/engine-assets";
import { slimTypeScriptPlugin } from "./slim-typescript";

const MODERN = `const mark = (value: any) => value;
@mark class A { accessor a = 1; static #b = 2; constructor(private c = 3) {} }
enum E { F } namespace N { export const g = E.F; }
{ using held = { [Symbol.dispose]() {} }; }
async function* items() { yield* [1]; } for await (const item of items()) item?.toFixed();
interface Shape { area(): number } class Square implements Shape {  }
switch (E.F as E) {  } const { h }: { h: "x" | "y" } = { h: "" }; import("zod");`;

function answersOf(compiler, text, stride) {
  const answers = [compiler.analyse(text), compiler.compile(text), compiler.format(text)];
  for (let offset = 0; offset < text.length; offset += stride) {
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
    entryPoints: ["lib/compiler/service/compiler.ts"],
    bundle: true,
    minify: true,
    format: "iife",
    globalName: "bundle",
    plugins: [slimTypeScriptPlugin],
    write: false,
  });
  const slim = new (new Function(`${outputFiles[0].text}; return bundle`)().Compiler)(makeAsset);
  const whole = new Compiler(makeAsset);

  const samples = [
    [MODERN, 3],
    ...listContent("playground")
      .filter((file) => file.endsWith(".ts"))
      .map((file) => [readContent("playground", file), 150]),
    ...lessonFolders().map(({ folder }) => [readContent(folder, "exercise/starter.ts"), 250]),
  ];
  for (const [text, stride] of samples) {
    await Promise.all([slim.prepare(text, "documentation"), whole.prepare(text, "documentation")]);
    expect(answersOf(slim, text, stride)).toBe(answersOf(whole, text, stride));
  }
});
