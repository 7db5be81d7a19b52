// Parts of Monaco that ship without declarations.
declare module "monaco-editor/editor/browser/*";
declare module "monaco-editor/editor/common/*";
declare module "monaco-editor/editor/contrib/*";
declare module "monaco-editor/editor/standalone/*";
declare module "monaco-editor/platform/*";

declare module "monaco-editor/languages/definitions/typescript/typescript" {
  import type { languages } from "monaco-editor/editor";
  export const conf: languages.LanguageConfiguration;
  export const language: languages.IMonarchLanguage;
}
