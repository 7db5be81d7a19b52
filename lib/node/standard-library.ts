import path from "node:path";
import ts from "typescript";
import { type Declarations, STANDARD_LIBRARY_FILE } from "@/lib/compiler/project/project";
import { ROOT } from "./paths";

const LIBS = ["es2025", "esnext.array", "esnext.decorators", "esnext.disposable"];

export const withoutReferences = (text: string): string => text.replace(/^\/\/\/ <reference .*$/gm, "");

const withoutComments = (file: ts.SourceFile): string =>
  ts.createPrinter({ removeComments: true }).printFile(file).replace(/^ +/gm, "");

/**
 * The ES libraries and the sandbox's globals, joined in the compiler's own order, which decides overloads.
 * Checking needs no comments, and they are most of the size.
 */
export function standardLibrary(form: "documented" | "bare"): Declarations {
  const globals = path.join(ROOT, "lib/compiler/project/sandbox-globals.d.ts");
  const program = ts.createProgram([globals], { lib: LIBS.map((name) => `lib.${name}.d.ts`), types: [] });
  const files: Declarations["files"] = {};
  let joined = "";
  for (const file of program.getSourceFiles()) {
    const text = withoutReferences(form === "bare" ? withoutComments(file) : file.text).replaceAll(
      "\r\n",
      "\n",
    );
    // A module would make all that is joined to it local.
    if (ts.isExternalModule(file)) files[`/${path.basename(file.fileName)}`] = text;
    else joined += text.replace(/^\/\*![^]*?\*\//, "");
  }
  const references = Object.keys(files).map((file) => `/// <reference path="${file}" />\n`);
  return { files: { ...files, [STANDARD_LIBRARY_FILE]: references.join("") + joined }, entries: {} };
}
