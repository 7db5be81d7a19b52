import ts from "typescript";
import { outermost, unwrap } from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import type { CheckedFile } from "./memo";
import { isShortCircuit } from "./tree";

function isForEachCallback(callback: ts.ArrowFunction): boolean {
  const call = callback.parent;
  const callee = ts.isCallExpression(call) && unwrap(call.expression);
  return callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "forEach";
}

/** The expression around this one that has the same value, through wrappers, `await`, `?:` and `&&`. */
export function carrierOf(expression: ts.Expression): ts.Expression {
  for (let node = outermost(expression); ; node = outermost(node.parent as ts.Expression)) {
    const { parent } = node;
    const carries =
      ts.isAwaitExpression(parent) ||
      (ts.isConditionalExpression(parent) && parent.condition !== node) ||
      (ts.isBinaryExpression(parent) && isShortCircuit(parent) && parent.right === node);
    if (!carries) return node;
  }
}

/** Whether nothing receives the value. `void x` does receive it: it says that dropping is meant. */
export function isDropped(expression: ts.Expression): boolean {
  const carrier = carrierOf(expression);
  const { parent } = carrier;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken)
    return parent.left === carrier || isDropped(parent);
  return ts.isExpressionStatement(parent) || (ts.isArrowFunction(parent) && isForEachCallback(parent));
}

/** Whether the code itself says what type the value is to have, by a cast or an annotation. */
export function isGivenType({ checker }: CheckedFile, expression: ts.Expression): boolean {
  const carrier = carrierOf(expression);
  for (let node: ts.Node = expression; node !== carrier; node = node.parent) {
    if (ts.isAssertionExpression(node.parent)) return true;
  }
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return parent.type !== undefined;
  const expected = checker.getContextualType(carrier);
  return expected !== undefined && !isAny(expected);
}
