import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "./compile";

function isValid(code) {
  try {
    parse(code, { ecmaVersion: "latest", sourceType: "module" });
    return true;
  } catch {
    return false;
  }
}

/** Whether the compiler gives code that an engine would start. */
function wouldRun(text, language = "ts") {
  const { program } = compile({ text, language });
  return !!program && isValid(program.modules[0].code);
}

test.each([
  "function f(...a,) {}",
  "t?.`x`;",
  "t?.a.b()`x`;",
  "t?.a().b = 1;",
  "[t.a()?.b] = [];",
  "const a = 1,;",
  "using a;",
  "using a = 1, { b } = c;",
  "for (using a in b);",
  "t.a().b ?? c || d;",
  "const f = (a)\n=> a;",
  "class A extends B, {}",
  "class A { async constructor() {} }",
  "class A { async a = 1; }",
  "class A { #a; m() { delete this.m().#a; } }",
  "class { static a; }",
  "class A { static static {} }",
  "export import a from 'zod';",
  "function f(static a) {}",
  "({ async a: 1 });",
  "{ import a from 'zod'; }",
])("%s is refused with its line", (code) => {
  expect(isValid(code)).toBe(false);
  for (const language of ["ts", "js"])
    expect(compile({ text: `\n${code}`, language }).syntaxError?.line).toBe(2);
});

test.each([
  "const a: string = 1; a.nope();",
  "function f(a?: number, b: number) {}",
  "declare function f(...a: number[],): void; type F = (...a: []) => void;",
  "const f = (a: number):\n  number => a;",
  "const a = [1] as const; const enum E { A } function f<const T>() {}",
  "export default class { static {} }",
  "namespace N { export const a = 1; }",
  "class A<T> extends B<T> implements C, D { static async m() {} static {} }",
  "delete a?.b; (a?.b).c = 1; (a?.b)`c`; (a ?? b) || c; a ??= b || c;",
  "for (using a of b); await using c = d;",
])("%s runs", (code) => expect(wouldRun(code)).toBe(true));

const VALID = [
  "function f ( a , ... b ) { return a . b ( ) . c ; }",
  "const [ a , ... b ] = t . u ( ) , { c , ... d } = t ;",
  "class A extends B { constructor ( ) { } static async m ( ) { } get a ( ) { } b = 1 ; }",
  "t = { a : 1 , b , m ( ) { } , get c ( ) { } } ;",
  "t . a ( ) . b = t `x` . c ( ) || u ;",
  "for ( const a of t . u ( ) ) t . a ( ) . b ++ ;",
  "t . map ( async ( a ) => await a . b ( ) ) . c ( ) ;",
];
const INSERTED = [",", "...", "?.", "async", "static", "const", "export", "*", "= 1", "?? v", "\n"];

test("JavaScript with one more token runs only if a JavaScript parser takes it", () => {
  const texts = VALID.map((text) => text.split(" ")).flatMap((tokens) =>
    tokens.flatMap((_, at) => INSERTED.map((token) => tokens.toSpliced(at, 0, token).join(" "))),
  );
  const sample = fc.sample(fc.constantFrom(...texts), { seed: 1, numRuns: 300 });
  expect(sample.filter((text) => wouldRun(text) !== isValid(text))).toEqual([]);
});
