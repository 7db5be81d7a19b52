import ts from "typescript";
import type { Survey } from "./survey";

export const BASE_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // In a module, the reader's own `name` or `top` cannot clash with the DOM's.
  moduleDetection: ts.ModuleDetectionKind.Force,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** The files of the standard library. Code has the language's, and either the sandbox's globals or the DOM's. */
export const LIB_FILES = {
  language: ["lib.language.d.ts", "lib.iterator.d.ts"],
  /** Typed arrays, buffers and `Intl`, which are most of the language's declarations and of the time to parse them. */
  rare: "lib.rare.d.ts",
  sandbox: "lib.sandbox.d.ts",
  web: "lib.web.d.ts",
} as const;

export const RARE_NAMES = /(Int|Uint|Float)\d+\w*Array|ArrayBuffer|DataView|Atomics|Intl/;

export const libFiles = (hasWebTypes: boolean, hasRare = true): string[] => [
  ...LIB_FILES.language,
  ...(hasRare ? [LIB_FILES.rare] : []),
  hasWebTypes ? LIB_FILES.web : LIB_FILES.sandbox,
];

export function optionsFor({ language, options, hasJsx }: Survey): ts.CompilerOptions {
  return {
    ...BASE_OPTIONS,
    ...options,
    ...(language === "js" && { allowJs: true }),
    // Set to false it would also turn off the errors that plain JavaScript gets.
    checkJs: (language === "js" && options.checkJs) || undefined,
    // Only then, because it makes every file import React's types.
    ...(hasJsx && { jsx: ts.JsxEmit.ReactJSX }),
  };
}
