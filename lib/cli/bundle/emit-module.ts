// The project's other files are not traced. TypeScript compiles them, since esbuild has no decorator metadata.
import ts from "typescript";
import { exposePrivateFields, withPrivateFieldsExposed } from "@/lib/compiler/instrument/private-fields";
import { enumUsesIn, inlineEnums } from "./const-enums";
import { emitOptionsOf, formatOf } from "./emit-options";

/** The specifier of an empty CommonJS module. */
export const ANY_NAME = "chainlens:any-name";

export interface EmittedModule {
  code: string;
  fault?: string;
}

const emitted = new Map<string, EmittedModule & { key: string }>();

export const hasModuleSyntax = (code: string): boolean =>
  /(^|[;}])\s*(export\s*[{*]|import\s*[{*"']|(import|export)\s+[\w$])/m.test(code);

export function emitModule(program: ts.Program, fileName: string, text: string): EmittedModule {
  if (fileName.endsWith(".json")) return { code: text };
  if (/\.[cm]?js$/i.test(fileName) && !/<\/|\/>/.test(text)) return { code: withPrivateFieldsExposed(text) };
  const compilerOptions = {
    ...emitOptionsOf(program.getCompilerOptions()),
    module: formatOf(program, fileName) === "commonjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.Preserve,
  };
  const uses = enumUsesIn(program, program.getSourceFile(fileName));
  const key = JSON.stringify([compilerOptions, uses]) + text;
  const known = emitted.get(fileName);
  if (known?.key === key) return known;

  const { outputText, diagnostics } = ts.transpileModule(text, {
    fileName: fileName.replace(/\.\w+$/, (extension) => extension.toLowerCase()),
    compilerOptions,
    reportDiagnostics: true,
    transformers: { before: [inlineEnums(uses)], after: [exposePrivateFields] },
  });
  const error = diagnostics?.find(({ file }) => file);
  const line = error?.file && error.file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
  // A file that is compiled alone may still import a type by name. With this, the bundler lets any name pass.
  const anyName = /^(import|export)\b/m.test(outputText) ? `\nexport * from "${ANY_NAME}";` : "";
  const result = {
    key,
    code: outputText + (compilerOptions.module === ts.ModuleKind.CommonJS ? "" : anyName),
    fault: error && `line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
  };
  emitted.set(fileName, result);
  return result;
}
