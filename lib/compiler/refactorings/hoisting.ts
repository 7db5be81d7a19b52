import ts from "typescript";
import { isWrapper, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, placeOf, writesTo } from "@/lib/compiler/flow/references";
import { isInlineFunction, isPlainAssignment } from "@/lib/compiler/flow/tree";

export const statementsAround = ({ parent }: ts.Node): readonly ts.Statement[] | undefined =>
  ts.isBlock(parent) ||
  ts.isSourceFile(parent) ||
  ts.isModuleBlock(parent) ||
  ts.isCaseOrDefaultClause(parent)
    ? parent.statements
    : undefined;

/** Whether the expression does nothing and gives the same value whenever it is read. */
export function isSteady(source: CheckedFile, expression: ts.Expression): boolean {
  let node = unwrap(expression);
  if (ts.isLiteralExpression(node) || isInlineFunction(node)) return true;
  if (!placeOf(node)) return false;
  for (; node.kind !== ts.SyntaxKind.ThisKeyword; node = unwrap(node.expression)) {
    const declaration = declarationOf(source, node);
    if (!declaration || ts.isAccessor(declaration)) return false;
    const isSetUp = (write: ts.Node): boolean =>
      ts.isPropertyAccessExpression(write) && !!ts.findAncestor(write, ts.isConstructorDeclaration);
    if (!writesTo(source, declaration).every(isSetUp)) return false;
    // A built-in property, such as `length`, changes with no assignment in sight.
    if (!ts.isPropertyAccessExpression(node)) break;
    if (builtInOf(source, node) && !ts.isFunctionLike(declaration)) return false;
  }
  return true;
}

/** Whether `node` always runs, and runs before anything else in its parent that could be noticed. */
function runsFirst(source: CheckedFile, node: ts.Node): boolean {
  const { parent } = node;
  if (isWrapper(parent) || ts.isAwaitExpression(parent) || ts.isVariableStatement(parent)) return true;
  if (ts.isExpressionStatement(parent) || ts.isReturnStatement(parent) || ts.isThrowStatement(parent))
    return true;
  if (ts.isExportAssignment(parent)) return true;
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return parent.expression === node;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === node;
  if (ts.isVariableDeclarationList(parent)) return parent.declarations[0] === node;
  if (isPlainAssignment(parent)) {
    const { left } = parent;
    return (
      parent.right === node &&
      (ts.isIdentifier(left) || (ts.isPropertyAccessExpression(left) && isSteady(source, left.expression)))
    );
  }
  if (!ts.isCallExpression(parent) || ts.isOptionalChain(parent) || parent.expression === node) return false;
  const earlier = parent.arguments.filter((argument) => argument.end <= node.pos);
  return [parent.expression, ...earlier].every((expression) => isSteady(source, expression));
}

/** The statement, or the body of a short arrow function, in front of which part of `expression` can run instead. */
export function hoistingPoint(source: CheckedFile, expression: ts.Expression): ts.Node | undefined {
  for (let node: ts.Node = expression; ; node = node.parent) {
    if (statementsAround(node) || (ts.isArrowFunction(node.parent) && node.parent.body === node)) return node;
    if (!runsFirst(source, node)) return undefined;
  }
}
