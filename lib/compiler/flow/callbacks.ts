import ts from "typescript";
import { outermost } from "@/lib/compiler/chains/syntax";
import { behaviourOfCall } from "./calls";
import { implementationsOf } from "./implementations";
import type { CheckedFile } from "./memo";
import { isSamePlace, referencesTo } from "./references";
import { isPlainAssignment } from "./tree";
import { isCallable, memberOf, typeOf, unionParts } from "./types";
import { carrierOf } from "./usage";
import { valueParameters } from "./variables";

/** `expect<T>(actual: T)` takes anything. Its parameter is a function here only because it was given one. */
function isTakenAsAnything(source: CheckedFile, value: ts.Expression): boolean {
  const call = value.parent;
  const callee = ts.isCallExpression(call) && source.checker.getResolvedSignature(call)?.declaration;
  if (!callee || ts.isJSDocSignature(callee)) return false;
  const written = valueParameters(callee).at(call.arguments.indexOf(value))?.type;
  const declared = written && typeOf(source, written);
  const own = callee.typeParameters?.find((parameter) => typeOf(source, parameter) === declared);
  const bound = own?.constraint && typeOf(source, own.constraint);
  return !!own && !(bound && (isCallable(bound) || bound.getSymbol()?.name === "Function"));
}

/** Whether the value is expected to be a function that asks for no `this` of its own. */
function isTakenAsCallback(source: CheckedFile, value: ts.Expression): boolean {
  const { checker } = source;
  const expected = isTakenAsAnything(source, value) ? undefined : checker.getContextualType(value);
  const signatures = expected ? unionParts(expected).flatMap((part) => part.getCallSignatures()) : [];
  const asksForThis = ({ thisParameter }: ts.Signature): boolean =>
    !!thisParameter && !(checker.getTypeOfSymbol(thisParameter).flags & ts.TypeFlags.VoidLike);
  return signatures.length > 0 && !signatures.some(asksForThis);
}

function suppliesReceiver(
  source: CheckedFile,
  call: ts.CallExpression | ts.NewExpression,
  value: ts.Expression,
  owner?: ts.Expression,
): boolean {
  const given: readonly ts.Expression[] = call.arguments ?? [];
  if (owner && given.some((argument) => isSamePlace(argument, owner))) return true;
  const parameters = source.checker.getResolvedSignature(call)?.parameters ?? [];
  if (parameters.slice(0, given.length).some(({ name }) => /^this(Arg|Argument)$/.test(name))) return true;
  // The callee may only look at the function, or call it through `call`, `apply` or `bind`.
  return implementationsOf(source, call.expression).some((callee) => {
    const parameter = valueParameters(callee).at(given.indexOf(value));
    const uses = parameter ? referencesTo(source, parameter) : [];
    return uses.length > 0 && uses.every((use) => ts.isPropertyAccessExpression(outermost(use).parent));
  });
}

export function isCalledBare(source: CheckedFile, variable: ts.Declaration, owner?: ts.Expression): boolean {
  return referencesTo(source, variable).some((use) => {
    const value = outermost(use);
    const { parent } = value;
    if (!ts.isCallExpression(parent)) return false;
    return (
      parent.expression === value ||
      (isTakenAsCallback(source, value) && !suppliesReceiver(source, parent, value, owner))
    );
  });
}

/** Whether the method goes somewhere that will call it without its object. */
export function losesReceiver(source: CheckedFile, access: ts.PropertyAccessExpression): boolean {
  const value = carrierOf(access);
  const { parent } = value;
  const owner = access.expression;
  if (ts.isVariableDeclaration(parent)) return isCalledBare(source, parent, owner);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return (
      parent.expression !== value &&
      (isTakenAsCallback(source, value) || isCalledByCallee(source, parent, value)) &&
      !suppliesReceiver(source, parent, value, owner)
    );
  }
  if (ts.isPropertyAssignment(parent)) return isStoredAsCallback(source, value, parent.parent, access);
  if (isPlainAssignment(parent) && parent.right === value) {
    const holder = ts.isPropertyAccessExpression(parent.left) ? parent.left.expression : undefined;
    return isStoredAsCallback(source, value, holder, access);
  }
  const isHandedOn =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isArrayLiteralExpression(parent);
  return isHandedOn && isTakenAsCallback(source, value);
}

/** A holder that has members of the method's own object may be borrowing it, and make a good `this`. */
function isStoredAsCallback(
  source: CheckedFile,
  value: ts.Expression,
  holder: ts.Expression | undefined,
  access: ts.PropertyAccessExpression,
): boolean {
  if (!holder) return isTakenAsCallback(source, value);
  if (!isTakenAsCallback(source, value) && source.checker.getContextualType(value)) return false;
  const owner = typeOf(source, access.expression);
  return !typeOf(source, holder)
    .getProperties()
    .some(({ name }) => memberOf(source, owner, name));
}

/** A parameter typed `Function` or `any` says nothing, but a bare call in the callee does. */
function isCalledByCallee(
  source: CheckedFile,
  call: ts.CallExpression | ts.NewExpression,
  value: ts.Expression,
): boolean {
  const index = call.arguments?.indexOf(value);
  return (
    ts.isCallExpression(call) &&
    behaviourOfCall(source, call).callbacks.some((called) => called.index === index)
  );
}
