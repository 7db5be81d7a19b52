// `string`, an array or a type that lacks a member is not wrong in itself. A step is blamed for one only when the
// narrower type was there before it.
import ts from "typescript";
import { argumentsOf, calledIn, isCallLike } from "@/lib/compiler/chains/rejections";
import { alternativesOf, contentsOf, type Fault, memberType } from "./fault";
import { receiverOf, type Stop, type Tracer } from "./trace";

const LISTS_KEYS = /^Object\s*\.(keys|entries|getOwnPropertyNames)$/;

function someNode(node: ts.Node, test: (one: ts.Node) => boolean): boolean {
  return test(node) || !!ts.forEachChild(node, (child) => someNode(child, test));
}

/** Whether the step lists an object's keys as strings, or is written with a literal that would have fitted. */
export function widens(checker: ts.TypeChecker, { node, isStage }: Stop, wanted: ts.Type): boolean {
  if (isCallLike(node) && LISTS_KEYS.test(calledIn(node).getText()))
    return !alternativesOf(wanted).some((one) => checker.isTupleType(one));
  const fits = (one: ts.Node): boolean =>
    alternativesOf(wanted).some((option) =>
      ts.isArrayLiteralExpression(one)
        ? checker.isTupleType(option) && contentsOf(checker, option).length === one.elements.length
        : option.isLiteral() && ts.isLiteralExpression(one) && String(option.value) === one.text,
    );
  if (isCallLike(node) && !isStage) {
    // A method that is declared to return `string` has widened nothing, whatever its arguments are.
    const declaration = checker.getResolvedSignature(node)?.declaration;
    const isGeneric = ts.isNewExpression(node) || !!declaration?.typeParameters;
    return isGeneric && argumentsOf(node).some((argument) => someNode(argument, fits));
  }
  const variable = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!variable) return someNode(node, fits);
  return ts.isVariableDeclaration(variable) && !variable.type && someNode(variable, fits);
}

/** The step that was applied to a type with the member, and gave one without it. */
export function findLoss(
  checker: ts.TypeChecker,
  tracer: Tracer,
  stop: Stop,
  fault: Fault,
  member: string,
): Stop | undefined {
  const has = (type: ts.Type): boolean => !!memberType(checker, type.getNonNullableType(), member);
  const isFaulty = (type: ts.Type): boolean => alternativesOf(type).some((one) => fault.types.includes(one));
  const receiver = stop.isStage ? undefined : receiverOf(stop.node);
  if (!receiver || fault.keys.length > 0 || !isCallLike(stop.node)) return undefined;
  const [before, result] = [receiver, stop.node].map((node) =>
    checker.getTypeAtLocation(node).getNonNullableType(),
  );
  // `Promise.resolve(…)` makes a value, and takes nothing away from `Promise`.
  if (before.getConstructSignatures().length > 0 || (before.symbol?.flags ?? 0) & ts.SymbolFlags.Module)
    return undefined;
  if (!isFaulty(result)) return contentsOf(checker, before).some(has) ? stop : undefined;
  if (has(before)) return stop;

  // A builder goes on without the member through any number of links, each of which may give another type.
  const isBuilder = (type: ts.Type): boolean =>
    !!(type.flags & ts.TypeFlags.StructuredType) && !checker.isArrayLikeType(type);
  const isAlike =
    isBuilder(before) &&
    isBuilder(result) &&
    result.getProperties().some(({ name }) => before.getProperty(name));
  const earlierFault = { ...fault, types: alternativesOf(before) };
  const earlier = before === result || isAlike ? tracer.fromValue(receiver, earlierFault)?.at(-1) : undefined;
  return earlier && findLoss(checker, tracer, earlier, earlierFault, member);
}
