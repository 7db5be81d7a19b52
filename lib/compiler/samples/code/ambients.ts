import ts from "typescript";
import { descendants, hasModifier } from "@/lib/compiler/flow/tree";

export type Ambient = (ts.VariableDeclaration | ts.FunctionDeclaration | ts.ClassDeclaration) & {
  name: ts.Identifier;
};

/** What is `declare`d, used, and not yet put on the global object. */
export function unsuppliedAmbients(file: ts.SourceFile): Ambient[] {
  const declared = file.statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node)
        ? node.declarationList.declarations
        : ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)
          ? [node]
          : [],
    )
    .filter(
      (node): node is Ambient =>
        hasModifier(node as Ambient, ts.ModifierFlags.Ambient) &&
        !!(node as Ambient).name &&
        ts.isIdentifier((node as Ambient).name),
    );
  if (declared.length === 0) return [];
  const names = descendants(
    file,
    (node) => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node),
  ).filter(ts.isIdentifier);
  const isSupplied = (use: ts.Identifier): boolean =>
    /^\(?globalThis\b/.test(ts.isPropertyAccessExpression(use.parent) ? use.parent.getText() : "") ||
    (ts.isObjectLiteralElementLike(use.parent) &&
      use.parent.name === use &&
      /^Object\.assign\(globalThis\b/.test(use.parent.parent.parent.getText()));
  return declared.filter(({ name }, at) => {
    const uses = names.filter((use) => use.text === name.text && !declared.some((one) => one.name === use));
    return (
      uses.length > 0 &&
      !uses.some(isSupplied) &&
      declared.findIndex((one) => one.name.text === name.text) === at
    );
  });
}
