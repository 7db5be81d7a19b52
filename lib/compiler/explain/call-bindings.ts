// A signature's own type parameters, with their values in one call. The checker does not say where an inference
// came from, so this says only where it can have come from.
import ts from "typescript";
import { argumentsOf, type CallLike } from "@/lib/compiler/chains/rejections";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { typeNodeOf, typeText } from "@/lib/compiler/chains/type-text";
import type { Binding, BindingSource, Fallback } from "@/lib/model/explanation";
import { ownDeclarationOf } from "./declared-text";

const isNamed = (node: ts.Node, name: string): boolean =>
  ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && node.typeName.text === name;

/** Whether the type parameter stands in a type, anywhere that the checker infers from. */
export const mentions = (node: ts.Node, name: string): boolean =>
  isNamed(node, name) ||
  (!isNamed(node, "NoInfer") && !!ts.forEachChild(node, (child) => mentions(child, name)));

function canInfer(declared: ts.TypeNode, argument: ts.Expression, name: string): boolean {
  if (ts.isParenthesizedTypeNode(declared)) return canInfer(declared.type, argument, name);
  const given = unwrap(argument);
  if (ts.isUnionTypeNode(declared)) return declared.types.some((option) => canInfer(option, argument, name));
  if (!ts.isFunctionTypeNode(declared)) return mentions(declared, name);
  if (given.kind === ts.SyntaxKind.NullKeyword || given.getText() === "undefined") return false;
  // A callback's parameters without annotations take their types from the signature, and give it nothing.
  const takesTypes =
    (ts.isArrowFunction(given) || ts.isFunctionExpression(given)) &&
    given.parameters.every((one) => !one.type && !one.initializer && !ts.getJSDocType(one));
  return mentions(takesTypes ? declared.type : declared, name);
}

/** Each parameter that this call passes something to, with its declared type and what it is passed. */
export function passedParameters(
  checker: ts.TypeChecker,
  call: CallLike,
  overload: ts.Signature,
): { name: string; type: ts.TypeNode; given: readonly ts.Expression[] }[] {
  const given = argumentsOf(call);
  const spreadAt = given.findIndex(ts.isSpreadElement);
  return asDeclared(checker, overload).parameters.flatMap((symbol, at) => {
    const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
    const isRest = !!declaration?.dotDotDotToken;
    const from = spreadAt >= 0 ? Math.min(at, spreadAt) : at;
    const own = given.slice(from, isRest ? undefined : from + 1);
    // An empty rest is inferred too, as an empty tuple.
    const type = typeNodeOf(checker, checker.getTypeOfSymbol(symbol));
    if (own.length === 0 && !(isRest && ts.isTypeReferenceNode(type))) return [];
    return { name: declaration?.name.getText().replace(/\s+/g, " ") ?? symbol.name, type, given: own };
  });
}

/** Without the receiver's type arguments, whose names could be taken for the signature's own. */
export function asDeclared(checker: ts.TypeChecker, overload: ts.Signature): ts.Signature {
  const declaration = ownDeclarationOf(overload);
  return (declaration && checker.getSignatureFromDeclaration(declaration)) ?? overload;
}

function fallbackOf(checker: ts.TypeChecker, parameter: ts.Type): { fallback: Fallback; type?: ts.Type } {
  const [byDefault, constraint] = [parameter.getDefault(), parameter.getConstraint()];
  if (byDefault) return { fallback: "default", type: byDefault };
  return constraint
    ? { fallback: "constraint", type: constraint }
    : { fallback: "none", type: checker.getUnknownType() };
}

export function callBindings(
  checker: ts.TypeChecker,
  call: CallLike,
  overload: ts.Signature,
  resolved: ts.Signature,
): Binding[] {
  const values = overload.typeParameters && checker.getTypeArgumentsForResolvedSignature(resolved);
  if (!overload.typeParameters || values?.length !== overload.typeParameters.length) return [];
  const declared = asDeclared(checker, overload);
  const passed = passedParameters(checker, call, overload);
  const result = checker.getContextualType(call) && typeNodeOf(checker, declared.getReturnType());
  const self = declared.thisParameter && typeNodeOf(checker, checker.getTypeOfSymbol(declared.thisParameter));

  function sourceOf(parameter: ts.Type, at: number, value: ts.Type): BindingSource {
    const { name } = parameter.symbol;
    const { fallback, type } = fallbackOf(checker, parameter);
    if (call.typeArguments)
      return at < call.typeArguments.length ? { kind: "written" } : { kind: "fallback", fallback };
    const parameters = passed
      .filter(({ type, given }) =>
        given.length === 1 ? canInfer(type, given[0], name) : mentions(type, name),
      )
      .map((one) => one.name);
    if (self && mentions(self, name)) parameters.unshift("this");
    const fromExpected = !!result && mentions(result, name);
    // In JavaScript, `any` takes the place of `unknown` and of a default that says nothing.
    const isAnyInScript =
      !!(call.flags & ts.NodeFlags.JavaScriptFile) && value === checker.getAnyType() && type !== value;
    const taken = isAnyInScript ? "none" : fallback;
    if (parameters.length === 0 && !fromExpected) return { kind: "fallback", fallback: taken };
    return {
      kind: "inferred",
      parameters,
      fromExpected,
      fallback: value === type || isAnyInScript ? taken : undefined,
    };
  }

  return overload.typeParameters.map((parameter, at) => ({
    name: parameter.symbol.name,
    type: typeText(checker, values[at]),
    source: sourceOf(parameter, at, values[at]),
  }));
}
