import ts from "typescript";
import { isAccess, isWriteTarget, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { CheckedFile } from "./memo";
import { declarationOf } from "./references";
import { allNodes, enclosingFunction, isConst } from "./tree";
import { presentTypeOf } from "./types";

/** The array that this node changes, if it does. */
function changedBy(node: ts.Node): ts.Expression | undefined {
  if (!isAccess(node)) return undefined;
  if (ts.isElementAccessExpression(node) || node.name.text === "length")
    return isWriteTarget(node) ? node.expression : undefined;
  return builtInMethod("Array", node.name.text).mutates ? node.expression : undefined;
}

/** A constant that was made as `[…]`, and so is no other such constant, nor a parameter of its own function. */
function freshConstant(source: CheckedFile, array: ts.Expression): ts.Node | undefined {
  const variable = declarationOf(source, unwrap(array));
  const value = variable && ts.isVariableDeclaration(variable) && isConst(variable) && variable.initializer;
  return value && ts.isArrayLiteralExpression(unwrap(value)) ? variable : undefined;
}

function mayBeSame(source: CheckedFile, array: ts.Expression, other: ts.Expression): boolean {
  const [one, two] = [array, other].map((value) => presentTypeOf(source, value));
  if (!source.checker.isTypeAssignableTo(one, two) && !source.checker.isTypeAssignableTo(two, one))
    return false;
  const fresh = freshConstant(source, other);
  const declaration = declarationOf(source, unwrap(array));
  if (!fresh || !declaration || fresh === declaration) return true;
  const isOwnParameter = ts.isParameter(declaration) && declaration.parent === enclosingFunction(fresh);
  return !isOwnParameter && !freshConstant(source, array);
}

/** Whether a function in the file, which could run during `call`, may change `array`. */
export const mayChangeMeanwhile = (source: CheckedFile, array: ts.Expression, call: ts.Node): boolean =>
  allNodes(source).some((node) => {
    const changed = changedBy(node);
    const owner = changed && enclosingFunction(node);
    return !!changed && !!owner && owner !== enclosingFunction(call) && mayBeSame(source, array, changed);
  });
