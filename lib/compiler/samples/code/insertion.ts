// Where added code goes: always between the reader's lines, with an empty line on each side.
import ts from "typescript";
import { hasModifier, isImplementation } from "@/lib/compiler/flow/tree";
import type { TextEdit } from "@/lib/model/text";

/** A shebang and the comments that only count at the top of a file. */
export const HEADER = /^(?:#!.*\n)?(?:[ \t]*\/\/[ \t]*@.*\n)*(?:["']use strict["'];?\n)?/;

const isImport = (node: ts.Statement): boolean =>
  ts.isImportDeclaration(node) ||
  (ts.isVariableStatement(node) && /=\s*require\([^)]*\)[.\w]*;?$/.test(node.getText()));

/** After the line on which `previous` ends, unless the next statement starts on it. */
function after(file: ts.SourceFile, previous: ts.Statement | undefined, code: string): TextEdit {
  const { text, statements } = file;
  const lineEnd = previous ? text.indexOf("\n", previous.end) : -1;
  const next = previous && statements.at(statements.indexOf(previous) + 1);
  const isShared = next && (lineEnd < 0 || next.getStart(file) < lineEnd);
  const at =
    !previous || isShared ? (HEADER.exec(text)?.[0].length ?? 0) : lineEnd < 0 ? text.length : lineEnd + 1;
  const before = at === 0 ? "" : text[at - 1] === "\n" ? "\n" : "\n\n";
  return {
    start: at,
    end: at,
    text: `${before}${code}\n${text[at] === "\n" || at === text.length ? "" : "\n"}`,
  };
}

export function afterImports(file: ts.SourceFile, code: string): TextEdit {
  const count = file.statements.findIndex((node) => !isImport(node));
  return after(file, file.statements[(count < 0 ? file.statements.length : count) - 1], code);
}

const runsNothing = (node: ts.Statement): boolean =>
  ts.isDeclarationStatement(node) ||
  (ts.isVariableStatement(node) &&
    node.declarationList.declarations.every(
      (one) =>
        hasModifier(one, ts.ModifierFlags.Ambient) || (one.initializer && isImplementation(one.initializer)),
    ));

/** As late as is safe, so that the code can use the reader's classes and enums. */
export function beforeFirstAction(
  file: ts.SourceFile,
  code: string,
  needsIt: (node: ts.Statement) => boolean,
): TextEdit {
  const { statements } = file;
  const first = statements.findIndex(
    (node, at) =>
      !runsNothing(node) &&
      (needsIt(node) ||
        statements
          .slice(0, at)
          .some(
            (one) => !hasModifier(one as ts.Node as ts.Declaration, ts.ModifierFlags.Ambient) && needsIt(one),
          )),
  );
  return after(file, statements[(first < 0 ? statements.length : first) - 1], code);
}
