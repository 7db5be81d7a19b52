// What packages supply, so that `Make it run` writes no stand-in for it.
import ts from "typescript";
import { descendants } from "@/lib/compiler/flow/tree";
import type { Survey } from "@/lib/compiler/project/survey";
import type { PackageUse } from "./loaded-packages";

/** Node's own globals are declared and yet absent from a run, and so is the name in `export as namespace`. */
export const isPackageGlobal = (checker: ts.TypeChecker, name: string): boolean =>
  !!checker.resolveName(name, undefined, ts.SymbolFlags.Value, false)?.declarations?.some((node) => {
    const path = node.getSourceFile().fileName;
    return (
      path.startsWith("/packages/") &&
      !path.includes("/@types/node/") &&
      !ts.isNamespaceExportDeclaration(node)
    );
  });

/** Whether a package that is not loaded yet may declare globals, or gives a type that a sample would have to fit. */
export function samplesAwaitPackage({ file }: Survey, { requests, served }: PackageUse): boolean {
  const waiting = requests.map(({ specifier }) => specifier).filter((specifier) => !served.has(specifier));
  if (waiting.length === 0) return false;
  const namesIn = (node: ts.Node): string[] =>
    descendants(node).flatMap((one) => (ts.isIdentifier(one) ? one.text : []));
  const inTypes = new Set(descendants(file).filter(ts.isTypeReferenceNode).flatMap(namesIn));
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter(
      ({ moduleSpecifier }) => ts.isStringLiteral(moduleSpecifier) && waiting.includes(moduleSpecifier.text),
    )
    .some(({ importClause }) => !importClause || namesIn(importClause).some((name) => inTypes.has(name)));
}
