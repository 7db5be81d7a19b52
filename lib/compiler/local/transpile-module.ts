// A project's other files are not traced. They become System modules, which unlike modules at blob: addresses can
// import each other in a cycle, and unlike CommonJS keep live bindings and top-level `await`.
import ts from "typescript";
import { exposePrivateFields } from "@/lib/compiler/instrument/private-fields";

export interface Transpiled {
  /** A property of the loader's `Definition`. */
  definition: string;
  imports: string[];
  fault?: string;
}

const transpiled = new WeakMap<ts.SourceFile, Transpiled>();

const importsIn = (code: string): string[] =>
  ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName);

const isCommonJs = ({ fileName, text }: ts.SourceFile): boolean =>
  /\.c?js$/.test(fileName) && !/^\s*(import|export)\b/m.test(text);

function transpile(file: ts.SourceFile, options: ts.CompilerOptions): Transpiled {
  const text = file.text.replace(/^#!.*/, "");
  if (file.fileName.endsWith(".json"))
    return {
      definition: `commonJs(exports, require, module) { module.exports = (${text}\n); }`,
      imports: [],
    };
  if (isCommonJs(file))
    return { definition: `commonJs(exports, require, module) {${text}\n}`, imports: importsIn(text) };

  const { outputText, diagnostics } = ts.transpileModule(text, {
    // `.mts` and `.cts` would choose another format.
    fileName: file.fileName.replace(/\.[cm]([jt]s)$/, ".$1"),
    compilerOptions: {
      ...options,
      module: ts.ModuleKind.System,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.ReactJSX,
      removeComments: true,
    },
    reportDiagnostics: true,
    transformers: { after: [exposePrivateFields] },
  });
  const error = diagnostics?.find((diagnostic) => diagnostic.file);
  const line = error && file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
  const named = /System\.register\((\[.*?\]),/.exec(outputText)?.[1] ?? "[]";
  return {
    definition: `system(System) {${outputText}\n}`,
    imports: [...JSON.parse(named), ...importsIn(outputText.replace(/context_\d+\.import\(/g, "import("))],
    fault: error && `line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
  };
}

export function transpileModule(file: ts.SourceFile, options: ts.CompilerOptions): Transpiled {
  const result = transpiled.get(file) ?? transpile(file, options);
  transpiled.set(file, result);
  return result;
}
