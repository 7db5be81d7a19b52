import ts from "typescript";
import { spanOf } from "@/lib/chains/positions";
import { outermost } from "@/lib/chains/syntax";
import { keepReceiver } from "../fixes/keep-receiver";
import { implementationsOf } from "../flow/implementations";
import type { Source } from "../flow/memo";
import { isSamePlace, placeOf, referencesTo } from "../flow/references";
import { allNodes, isPlainAssignment } from "../flow/tree";
import { isCallable, memberOf, typeOf, unionParts } from "../flow/types";
import { carrierOf } from "../flow/usage";
import { memberNeedsReceiver, needsReceiver } from "../flow/uses-this";
import { valueParameters } from "../flow/variables";
import type { Finding, Rule } from "../rule";
import { quote, quotePlace } from "../wording";

/** Whether the value is expected to be a function that asks for no `this` of its own. */
function isTakenAsCallback({ checker }: Source, value: ts.Expression): boolean {
  const expected = checker.getContextualType(value);
  const signatures = expected ? unionParts(expected).flatMap((part) => part.getCallSignatures()) : [];
  const asksForThis = ({ thisParameter }: ts.Signature): boolean =>
    !!thisParameter && !(checker.getTypeOfSymbol(thisParameter).flags & ts.TypeFlags.VoidLike);
  return signatures.length > 0 && !signatures.some(asksForThis);
}

function suppliesReceiver(
  source: Source,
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

function isCalledBare(source: Source, variable: ts.Declaration, owner?: ts.Expression): boolean {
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

function losesReceiver(source: Source, access: ts.PropertyAccessExpression): boolean {
  const value = carrierOf(access);
  const { parent } = value;
  const owner = access.expression;
  if (ts.isVariableDeclaration(parent)) return isCalledBare(source, parent, owner);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return (
      parent.expression !== value &&
      isTakenAsCallback(source, value) &&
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

/** A holder that has the members of the method's own object is borrowing it, and makes a good `this`. */
function isStoredAsCallback(
  source: Source,
  value: ts.Expression,
  holder: ts.Expression | undefined,
  access: ts.PropertyAccessExpression,
): boolean {
  if (!isTakenAsCallback(source, value)) return false;
  if (!holder) return true;
  const { checker } = source;
  const holderType = checker.getWidenedType(typeOf(source, holder));
  return !checker.isTypeAssignableTo(holderType, checker.getApparentType(typeOf(source, access.expression)));
}

const describe = (method: string, owner: ts.Expression | undefined): string =>
  `${quote(method)} uses \`this\`, but here it is taken away from ${(owner && quotePlace(owner)) ?? "its object"}, so it will be called without it.`;

function inspectAccess(source: Source, access: ts.PropertyAccessExpression): Finding | undefined {
  const { parent } = access;
  if (ts.isPropertyAccessExpression(parent) || (ts.isCallExpression(parent) && parent.expression === access))
    return undefined;
  if (!isCallable(typeOf(source, access)) || placeOf(access)?.path.includes("prototype")) return undefined;
  if (!needsReceiver(source, access) || !losesReceiver(source, access)) return undefined;
  return {
    ...spanOf(access.name, source.file),
    message: describe(access.name.text, access.expression),
    fix: keepReceiver(source, access),
  };
}

function inspectBinding(source: Source, element: ts.BindingElement): Finding | undefined {
  const name = element.propertyName ?? element.name;
  if (!ts.isObjectBindingPattern(element.parent) || element.dotDotDotToken || !ts.isIdentifier(name))
    return undefined;
  const member = memberOf(source, typeOf(source, element.parent), name.text);
  const owner = element.parent.parent.initializer;
  if (!member || !memberNeedsReceiver(source, member) || !isCalledBare(source, element, owner))
    return undefined;
  return { ...spanOf(name, source.file), message: describe(name.text, owner) };
}

export const detachedMethod: Rule = {
  name: "detached-method",
  lesson: "broken-conventions",
  find: (context) =>
    allNodes(context).flatMap((node) => {
      if (ts.isPropertyAccessExpression(node)) return inspectAccess(context, node) ?? [];
      return (ts.isBindingElement(node) && inspectBinding(context, node)) || [];
    }),
};
