// TypeScript's parser accepts some text that JavaScript forbids, and leaves the error to the checker, which a run
// never asks. Most of it is emitted as written, and the engine refuses it. These are the errors that emitting or
// tracing would remove.
import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import { isAccess, isWriteTarget, outermost, unwrap } from "@/lib/compiler/chains/syntax";
import type { SyntaxFault } from "@/lib/model/protocol";

const { SyntaxKind } = ts;

/** Gives the message when the node breaks the rule. */
type Rule = (node: ts.Node) => string | false | undefined;

const restParameter: Rule = (node) =>
  ts.isFunctionLike(node) &&
  node.parameters.hasTrailingComma &&
  !!node.parameters.at(-1)?.dotDotDotToken &&
  "body" in node &&
  !!node.body &&
  "A rest parameter may not have a trailing comma.";

const declarationList: Rule = (node) => {
  if (!ts.isVariableDeclarationList(node)) return undefined;
  if (node.declarations.hasTrailingComma) return "Trailing comma not allowed.";
  if (!(node.flags & ts.NodeFlags.Using)) return undefined;
  if (ts.isForInStatement(node.parent)) return "A 'for...in' statement cannot have a 'using' declaration.";
  if (node.declarations.some(({ name }) => !ts.isIdentifier(name)))
    return "'using' declarations may not have binding patterns.";
  if (ts.isForOfStatement(node.parent)) return undefined;
  return (
    node.declarations.some(({ initializer }) => !initializer) && "'using' declarations must be initialized."
  );
};

const optionalChain: Rule = (node) => {
  if (ts.isTaggedTemplateExpression(node) && node.flags & ts.NodeFlags.OptionalChain)
    return "Tagged template expressions are not permitted in an optional chain.";
  return (
    ts.isOptionalChain(node) &&
    isWriteTarget(node) &&
    !ts.isDeleteExpression(outermost(node).parent) &&
    "An optional chain cannot be assigned to."
  );
};

const deletion: Rule = (node) => {
  if (!ts.isDeleteExpression(node)) return undefined;
  const target = unwrap(node.expression);
  const isPrivate = isAccess(target) && "name" in target && ts.isPrivateIdentifier(target.name);
  return isPrivate && "A private member cannot be deleted.";
};

const operatorOf = (node: ts.Node): string | undefined =>
  ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;

const mixedOperators: Rule = (node) => {
  if (!ts.isBinaryExpression(node)) return undefined;
  const [outer, ...inner] = [node, node.left, node.right].map(operatorOf);
  const isLogical = (operator?: string): boolean => operator === "&&" || operator === "||";
  const other = outer === "??" ? inner.find(isLogical) : isLogical(outer) && inner.includes("??") && outer;
  return other && `'??' and '${other}' operations cannot be mixed without parentheses.`;
};

const arrow: Rule = (node) => {
  if (!ts.isArrowFunction(node)) return undefined;
  return (
    /[\n\r\u2028\u2029]/.test(node.equalsGreaterThanToken.getFullText()) &&
    "Line terminator not permitted before arrow."
  );
};

const baseClass: Rule = (node) => {
  if (!ts.isClassLike(node)) return undefined;
  const [clause, another] =
    node.heritageClauses?.filter(({ token }) => token === SyntaxKind.ExtendsKeyword) ?? [];
  const isWrong = clause && (!!another || clause.types.length !== 1 || clause.types.hasTrailingComma);
  return isWrong && "A class must extend exactly one class.";
};

const className: Rule = (node) =>
  ts.isClassDeclaration(node) &&
  !node.name &&
  !node.modifiers?.some(({ kind }) => kind === SyntaxKind.DefaultKeyword) &&
  "A class declaration without the 'default' modifier must have a name.";

const TOP_LEVEL_ONLY = [
  SyntaxKind.ImportDeclaration,
  SyntaxKind.ExportDeclaration,
  SyntaxKind.ExportAssignment,
];
const isAtTopLevel = ({ parent }: ts.Node): boolean => ts.isSourceFile(parent) || ts.isModuleBlock(parent);

const moduleSyntax: Rule = (node) =>
  TOP_LEVEL_ONLY.includes(node.kind) &&
  !isAtTopLevel(node) &&
  "An import or export can only be at the top level.";

/** TypeScript's own modifiers are left to the checker, since they are erased like types. */
function mayHave(node: ts.Node, modifier: ts.SyntaxKind): boolean {
  if (ts.isClassStaticBlockDeclaration(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    return false;
  switch (modifier) {
    case SyntaxKind.AsyncKeyword:
      return ts.isFunctionLike(node) && !ts.isConstructorDeclaration(node) && !ts.isAccessor(node);
    case SyntaxKind.StaticKeyword:
      return ts.isClassLike(node.parent);
    case SyntaxKind.ExportKeyword:
    case SyntaxKind.DefaultKeyword:
      return isAtTopLevel(node);
    case SyntaxKind.ConstKeyword:
      return ts.isEnumDeclaration(node) || ts.isTypeParameterDeclaration(node);
    default:
      return true;
  }
}

const modifier: Rule = (node) => {
  if (!ts.isModifier(node) || !("modifiers" in node.parent)) return undefined;
  return !mayHave(node.parent, node.kind) && `'${node.getText()}' modifier cannot be used here.`;
};

const RULES: readonly Rule[] = [
  restParameter,
  declarationList,
  optionalChain,
  deletion,
  mixedOperators,
  arrow,
  baseClass,
  className,
  moduleSyntax,
  modifier,
];

/** Nothing is emitted for it, so nothing in it can stop a run. */
const isErased = (node: ts.Node): boolean =>
  ts.isInterfaceDeclaration(node) ||
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  (ts.canHaveModifiers(node) &&
    !!ts.getModifiers(node)?.some(({ kind }) => kind === SyntaxKind.DeclareKeyword));

export function findEarlyError(file: ts.SourceFile): SyntaxFault | undefined {
  function visit(node: ts.Node): SyntaxFault | undefined {
    if (isErased(node)) return undefined;
    for (const rule of RULES) {
      const message = rule(node);
      if (message) return { message, line: lineAt(file, node.getStart(file)) };
    }
    return ts.forEachChild(node, visit);
  }
  return visit(file);
}
