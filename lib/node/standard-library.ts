import path from "node:path";
import ts from "typescript";
import { RARE_NAMES, LIB_FILES } from "@/lib/compiler/project/compiler-options";
import type { Declarations } from "@/lib/compiler/project/project";
import { ROOT } from "./paths";

const LIBS = ["es2025", "esnext.array", "esnext.decorators", "esnext.disposable"];

/** Checking needs no comments, and they are most of the size. */
type Form = "documented" | "bare";

const withoutReferences = (text: string): string => text.replace(/^\/\/\/ <reference .*$/gm, "");

const printer = ts.createPrinter({ removeComments: true });

function textOf(
  file: ts.SourceFile,
  form: Form,
  statements: readonly ts.Statement[] = file.statements,
): string {
  const textOfOne = (node: ts.Statement): string =>
    form === "bare"
      ? printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/^ +/gm, "")
      : node.getFullText(file);
  return withoutReferences(statements.map(textOfOne).join(form === "bare" ? "\n" : "") + "\n")
    .replaceAll("\r\n", "\n")
    .replace(/^\/\*![^]*?\*\//, "");
}

function isRare(node: ts.Statement): boolean {
  const named = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]
    : (node as ts.DeclarationStatement);
  return RARE_NAMES.test((named.name as ts.Identifier | undefined)?.text ?? "");
}

/** The ES libraries, joined in the compiler's own order, which decides overloads, and the sandbox's globals. */
export function standardLibrary(form: Form): Declarations {
  const globals = path.join(ROOT, "lib/compiler/project/sandbox-globals.d.ts");
  const program = ts.createProgram([globals], { lib: LIBS.map((name) => `lib.${name}.d.ts`), types: [] });
  const [language, iterator] = LIB_FILES.language;
  const files: Declarations["files"] = {};
  for (const file of program.getSourceFiles()) {
    // The iterator helpers are declared in a module, which would make all that is joined to it local.
    const ofLanguage = ts.isExternalModule(file) ? iterator : language;
    const name = `/${program.isSourceFileDefaultLibrary(file) ? ofLanguage : LIB_FILES.sandbox}`;
    const add = (to: string, wanted: boolean): unknown =>
      (files[to] =
        (files[to] ?? "") +
        textOf(
          file,
          form,
          file.statements.filter((node) => isRare(node) === wanted),
        ));
    add(name, false);
    add(`/${LIB_FILES.rare}`, true);
  }
  return { files, entries: {} };
}

function readDom(): ts.SourceFile {
  const file = path.join(path.dirname(ts.getDefaultLibFilePath({})), "lib.dom.d.ts");
  return ts.createSourceFile(file, ts.sys.readFile(file) ?? "", ts.ScriptTarget.ESNext);
}

/** The DOM's types, which take the place of the sandbox's globals. */
export const webLibrary = (form: Form): Declarations => ({
  files: { [`/${LIB_FILES.web}`]: textOf(readDom(), form) },
  entries: {},
});

export const webNames = (): string[] => [
  ...new Set(
    Array.from(readDom().text.matchAll(/^(?:declare \w+|interface|type) (\w+)/gm), ([, name]) => name),
  ),
];
