// Whether code may reach the wrapper that is inside another: a stream in a stream, or a result in a result.
import ts from "typescript";
import { outermost, unwrap } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "./memo";
import { placeText, referencesTo } from "./references";
import { descendants, hasModifier, isImplementation, isInlineFunction } from "./tree";
import { isCallable, isPrimitive, presentTypeOf, returnTypeOf, typeOf, unionParts } from "./types";
import { carrierOf, isDropped } from "./usage";

type IsWrapper = (type: ts.Type) => boolean;

/** How many variables and links are followed. Beyond that, anything may happen. */
const LONGEST_TRAIL = 12;

const isPrinter = (callee: ts.Expression): boolean => placeText(callee)?.startsWith("console.") ?? false;

function isPrinted(value: ts.Expression): boolean {
  const { parent } = carrierOf(value);
  return ts.isCallExpression(parent) && isPrinter(parent.expression);
}

/** Whether a handler, or an observer with handlers, may do more with an inner wrapper than print it. */
function handlerMayOpen(source: CheckedFile, argument: ts.Expression, isWrapper: IsWrapper): boolean {
  const handler = unwrap(argument);
  if (isPrinter(handler) || isPrimitive(typeOf(source, handler))) return false;
  if (ts.isObjectLiteralExpression(handler))
    return handler.properties.some((member) =>
      ts.isPropertyAssignment(member)
        ? handlerMayOpen(source, member.initializer, isWrapper)
        : !isImplementation(member) || usesInner(source, member, isWrapper),
    );
  if (isInlineFunction(handler)) return usesInner(source, handler, isWrapper);
  // An operator such as `take(1)` or `tap(…)` hands the inner wrapper on, unless its callback opens it.
  if (ts.isCallExpression(handler) && holdsWrapper(source, returnTypeOf(source, handler), isWrapper))
    return handler.arguments.some((inner) => handlerMayOpen(source, inner, isWrapper));
  const signatures = typeOf(source, handler).getCallSignatures();
  return !isCallable(typeOf(source, handler)) || signatures.some(({ parameters }) => parameters.length > 0);
}

function usesInner(
  source: CheckedFile,
  { parameters }: ts.SignatureDeclaration,
  isWrapper: IsWrapper,
): boolean {
  return parameters.some((parameter) => {
    const type = typeOf(source, parameter);
    const mayBeInner = isWrapper(type) || !!parameter.type || !!parameter.dotDotDotToken;
    const isUsed =
      descendants(parameter.name).length > 1 ||
      referencesTo(source, parameter).some((use) => !isPrinted(use));
    return mayBeInner && isUsed;
  });
}

function holdsWrapper(source: CheckedFile, type: ts.Type | undefined, isWrapper: IsWrapper): boolean {
  const content = type && (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments)?.at(0);
  return !!type && !!content && isWrapper(type) && isWrapper(content);
}

/** `value` is the outer wrapper, or the stage of a pipe that makes it. The answer is yes whenever that is not certain. */
export function mayBeOpened(
  source: CheckedFile,
  value: ts.Expression,
  isWrapper: IsWrapper,
  trail = 0,
): boolean {
  if (isDropped(value) || isPrinted(value)) return false;
  if (trail > LONGEST_TRAIL) return true;
  const follow = (next: ts.Expression): boolean => mayBeOpened(source, next, isWrapper, trail + 1);
  const anyOpens = (handlers: readonly ts.Expression[]): boolean =>
    handlers.some((handler) => handlerMayOpen(source, handler, isWrapper));
  const carrier = carrierOf(value);
  const { parent } = carrier;

  if (ts.isCallExpression(parent) && trail === 0 && isCallable(typeOf(source, value)))
    return anyOpens(parent.arguments.slice(parent.arguments.indexOf(carrier) + 1)) || follow(parent);
  if (ts.isVariableDeclaration(parent)) {
    const isMeant =
      !!parent.type || !ts.isIdentifier(parent.name) || hasModifier(parent, ts.ModifierFlags.Export);
    return isMeant || referencesTo(source, parent).some(follow);
  }
  if (!ts.isPropertyAccessExpression(parent)) return true;
  const call = outermost(parent).parent;
  const isCalled = ts.isCallExpression(call) && unwrap(call.expression) === parent;
  if (isCalled && anyOpens(call.arguments)) return true;
  const next = isCalled ? call : parent;
  const type = presentTypeOf(source, next);
  if (holdsWrapper(source, type, isWrapper)) return follow(next);
  // `value` and `unwrapOr` hand out the inner wrapper itself.
  const handsOut = !isCalled || !call.arguments.some((argument) => isCallable(typeOf(source, argument)));
  return handsOut && unionParts(type).some(isWrapper) && !isPrinted(next);
}
