import ts from "typescript";
import type { CodeChange } from "@/lib/model/text";

/** In a module, `interface Array<T> { … }` makes a new type and leaves the built-in one as it was. */
export function declareGlobalFix(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  member: string,
): CodeChange | undefined {
  const local = file.statements
    .filter(ts.isInterfaceDeclaration)
    .find(
      ({ name, members, modifiers }) =>
        !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) &&
        members.some((found) => found.name?.getText(file) === member) &&
        checker.resolveName(name.text, undefined, ts.SymbolFlags.Interface, false),
    );
  if (!local) return undefined;
  const body = local
    .getText(file)
    .replace(/^declare\s+/, "")
    .replace(/^(?=.)/gm, "  ");
  return {
    title: "Wrap the interface in declare global",
    edits: [{ start: local.getStart(file), end: local.end, text: `declare global {\n${body}\n}` }],
  };
}
