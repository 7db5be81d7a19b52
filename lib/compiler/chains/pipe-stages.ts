import ts from "typescript";
import { isPipeSignature } from "./pipe-signature";
import { isAccess, unwrap } from "./syntax";

/** An argument of a pipe, with the type that it hands to the next. */
export interface StageType {
  node: ts.Expression;
  type: ts.Type;
  isInput: boolean;
}

/** The `pipe` in `pipe(…)` or `a.pipe(…)`, or whatever else the callee is. */
export function calleeName(call: ts.CallExpression): ts.Node {
  const callee = unwrap(call.expression);
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}

/** Whether a call is of a `pipe`, with arguments. Only its types tell whether those are stages. */
export function isNamedPipe(call: ts.CallExpression): boolean {
  const name = calleeName(call);
  return ts.isIdentifier(name) && name.text === "pipe" && call.arguments.length > 0;
}

export const overloadsOf = (checker: ts.TypeChecker, call: ts.CallExpression): readonly ts.Signature[] =>
  checker.getTypeAtLocation(call.expression).getNonNullableType().getCallSignatures();

/** False for what is surely no function, such as a literal or a sum. */
export function mayBeFunction(argument: ts.Expression): boolean {
  const node = unwrap(argument);
  return (
    ts.isFunctionLike(node) ||
    ts.isIdentifier(node) ||
    isAccess(node) ||
    ts.isCallExpression(node) ||
    ts.isConditionalExpression(node)
  );
}

function isPipe(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  if (isNamedPipe(call)) return true;
  return (
    call.arguments.slice(1).some(mayBeFunction) &&
    overloadsOf(checker, call).some((overload) => isPipeSignature(checker, overload))
  );
}

function isCallable(checker: ts.TypeChecker, type: ts.Type): boolean {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  return bound.getNonNullableType().getCallSignatures().length > 0;
}

function resultOf(checker: ts.TypeChecker, call: ts.CallExpression, index: number): ts.Type {
  const own = checker.getTypeAtLocation(call.arguments[index]).getCallSignatures();
  if (own.length === 1 && !own[0].typeParameters) return own[0].getReturnType();
  // A generic or overloaded operator learns its result only from the parameter that it is passed to.
  const applied = checker.getResolvedSignature(call)?.getTypeParameterAtPosition(index).getCallSignatures();
  return applied?.length === 1 ? applied[0].getReturnType() : checker.getAnyType();
}

/** The starting value, if there is one, and the stages. The types hold only if the call has no error. */
export function pipeStages(checker: ts.TypeChecker, node: ts.Node): StageType[] {
  if (!ts.isCallExpression(node) || !isPipe(checker, node)) return [];
  // After a spread, no argument has a known place.
  const spreadAt = node.arguments.findIndex(ts.isSpreadElement);
  const placed = node.arguments.slice(0, spreadAt < 0 ? undefined : spreadAt);

  const overloads = overloadsOf(checker, node);
  const takesFunction = (index: number): boolean =>
    overloads.some((overload) => isCallable(checker, overload.getTypeParameterAtPosition(index)));
  const isFunction = (index: number): boolean =>
    isCallable(checker, checker.getTypeAtLocation(placed[index]));
  // The declaration decides first, since a starting value can be a function and a broken stage can be none.
  const hasInput = placed.length > 0 && !takesFunction(0) && (takesFunction(1) || !isFunction(0));
  const isStage = (index: number): boolean =>
    !(hasInput && index === 0) && (isFunction(index) || takesFunction(index));
  // Without any function it is another kind of pipe, such as one of schemas.
  if (!placed.some((_, index) => isStage(index))) return [];
  // In `pipe(addFee, 2)` the rest are one step's arguments.
  if (overloads.length > 0 && placed.some((_, index) => index > 0 && !isStage(index))) return [];

  return placed.map((argument, index) => {
    const isInput = hasInput && index === 0;
    const type = isInput ? checker.getTypeAtLocation(argument) : resultOf(checker, node, index);
    return { node: argument, type, isInput };
  });
}
