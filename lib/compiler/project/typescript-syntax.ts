import ts from "typescript";

const { SyntaxKind } = ts;

const TYPESCRIPT_KINDS = new Set([
  SyntaxKind.TypeParameter,
  SyntaxKind.NonNullExpression,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.IndexSignature,
  SyntaxKind.ImportEqualsDeclaration,
  SyntaxKind.NamespaceExportDeclaration,
  SyntaxKind.AbstractKeyword,
  SyntaxKind.DeclareKeyword,
  SyntaxKind.OverrideKeyword,
  SyntaxKind.PrivateKeyword,
  SyntaxKind.ProtectedKeyword,
  SyntaxKind.PublicKeyword,
  SyntaxKind.ReadonlyKeyword,
  // As a node, this is only the `!` of `let name!`.
  SyntaxKind.ExclamationToken,
]);

function isTypeScriptOnly(node: ts.Node): boolean {
  // The `Base` of `class extends Base` counts as a type node.
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  if (ts.isQuestionToken(node)) return !ts.isConditionalExpression(node.parent);
  if (ts.isHeritageClause(node)) return node.token === SyntaxKind.ImplementsKeyword;
  if (ts.isExportAssignment(node)) return !!node.isExportEquals;
  if (ts.isParameter(node)) return ts.isIdentifier(node.name) && node.name.text === "this";
  // An overload or an abstract method.
  if (ts.isFunctionLike(node)) return !("body" in node && node.body);
  return TYPESCRIPT_KINDS.has(node.kind) || ("isTypeOnly" in node && !!node.isTypeOnly);
}

/** The node must come from a file parsed as TypeScript: as JavaScript, `f<T>(x)` is two comparisons. */
export const hasTypeScriptSyntax = (node: ts.Node): boolean =>
  isTypeScriptOnly(node) || !!ts.forEachChild(node, hasTypeScriptSyntax);
