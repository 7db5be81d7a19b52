// The checker gives a rejected call a signature too, so only its errors can tell that none accepted the call.
import ts from "typescript";
import { nodeAt } from "./recheck";
import { calleeOf, isAccess, isInvocation, outermost, unwrap } from "./syntax";

export type CallLike = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export interface Rejection {
  diagnostic: ts.Diagnostic;
  /** The place of the argument that was refused, if one was. */
  argument?: number;
}

export const WRONG_COUNT = [2554, 2555, 2556, 2575, 2794, 2810];
const WRONG_TYPE_ARGUMENTS = [2344, 2558, 2743];
const NEEDS_NEW = 2348;
const NOT_CALLABLE = [2349, 2351];
const WRONG_THIS = 2684;
const NO_OVERLOAD = 2769;
const WRONG_ARGUMENT = [2345, 2379, NO_OVERLOAD];
/** The compiler moves the error about an argument to the part of it that does not fit, under one of these codes. */
const WRONG_PART = [2322, 2353, 2375, 2412, 2418, 2559, 2560, 2561, 2719, 2739, 2740, 2741, 2820, 4104];

export const isCallLike = (node: ts.Node): node is CallLike => isInvocation(node) || ts.isNewExpression(node);

export const calledIn = (call: CallLike): ts.Expression =>
  ts.isNewExpression(call) ? call.expression : calleeOf(call);

export function argumentsOf(call: CallLike): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const spans = ts.isTemplateExpression(call.template) ? call.template.templateSpans : [];
  return [call.template, ...spans.map(({ expression }) => expression)];
}

/** The call that `node` is the callee of, or its name, or its receiver. */
function callOn(node: ts.Node): CallLike | undefined {
  const written = outermost(node as ts.Expression);
  const callee = isAccess(written.parent) ? outermost(written.parent) : written;
  return isCallLike(callee.parent) && calledIn(callee.parent) === callee ? callee.parent : undefined;
}

/** Whether an error about `whole` can be reported at `part`, one of its children. */
function passesErrorTo(whole: ts.Node, part: ts.Node, code: number): boolean {
  if (ts.isArrowFunction(whole)) return whole.body === part && !whole.type;
  if (ts.isFunctionExpression(whole) || ts.isMethodDeclaration(whole))
    return whole.name === part || ts.isModifier(part);
  if (ts.isSatisfiesExpression(whole)) return WRONG_ARGUMENT.includes(code);
  if (ts.isAsExpression(whole)) return ts.isConstTypeReference(whole.type);
  return (
    ts.isParenthesizedExpression(whole) ||
    ts.isObjectLiteralExpression(whole) ||
    ts.isObjectLiteralElementLike(whole) ||
    ts.isArrayLiteralExpression(whole) ||
    ts.isComputedPropertyName(whole)
  );
}

function callWithArgument(start: ts.Node, code: number): [CallLike, number] | undefined {
  for (let node = start; node.parent; node = node.parent) {
    const call = ts.isTemplateSpan(node.parent) ? node.parent.parent.parent : node.parent;
    const argument = isCallLike(call) ? argumentsOf(call).indexOf(node as ts.Expression) : -1;
    if (argument >= 0) return [call as CallLike, argument];
    if (!passesErrorTo(node.parent, node, code)) return undefined;
  }
}

export function signaturesOf(checker: ts.TypeChecker, call: CallLike): readonly ts.Signature[] {
  const callee = checker.getApparentType(checker.getTypeAtLocation(calledIn(call)).getNonNullableType());
  return ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
}

/** False only when the signature surely takes another number of arguments. */
export function mayTakeCount(checker: ts.TypeChecker, signature: ts.Signature, call: CallLike): boolean {
  const given = argumentsOf(call);
  const declared = signature.parameters.map(
    ({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration,
  );
  if (given.some(ts.isSpreadElement) || declared.some((one) => !one || !ts.isParameter(one))) return true;
  if (given.length > declared.length) return !!declared.at(-1)?.dotDotDotToken;
  const missing = declared.at(given.length);
  if (!missing || missing.dotDotDotToken || checker.isOptionalParameter(missing)) return true;
  // A parameter of type `void` can be left out.
  const type = signature.getTypeParameterAtPosition(given.length);
  return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.Void);
}

function blame(checker: ts.TypeChecker, node: ts.Node, code: number): [CallLike | undefined, number?] {
  if (WRONG_COUNT.includes(code)) {
    // Too few are reported at the name or at a whole `new`, and too many at those that are left over.
    const isWrong =
      isCallLike(node) && !signaturesOf(checker, node).some((one) => mayTakeCount(checker, one, node));
    const around = callWithArgument(ts.isSpreadElement(node.parent) ? node.parent : node, code)?.[0];
    return [isWrong ? node : (around ?? callOn(node) ?? (isCallLike(node) ? node : undefined))];
  }
  if (WRONG_TYPE_ARGUMENTS.includes(code)) {
    const around = ts.findAncestor(node, ({ pos, end }) => pos < node.pos || end > node.end);
    return [[node, around].find((one) => !!one && isCallLike(one))];
  }
  if (code === NEEDS_NEW) return [isCallLike(node) ? node : undefined];
  if (NOT_CALLABLE.includes(code) || code === WRONG_THIS) return [callOn(node)];
  if (!WRONG_ARGUMENT.includes(code) && !WRONG_PART.includes(code)) return [undefined];
  return (
    callWithArgument(node, code) ?? [code === NO_OVERLOAD ? callOn(unwrap(node as ts.Expression)) : undefined]
  );
}

/** The checker's own errors, which `@ts-expect-error` and JavaScript do not hide. It is undeclared; tests guard it. */
interface Reporter {
  getDiagnostics(file: ts.SourceFile, cancellation: undefined, only?: ts.Node[]): ts.Diagnostic[];
}

/** With `asFarAsChecked` it checks no more of the file than has been asked about. */
export function findRejections(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  asFarAsChecked = false,
): Map<ts.Node, Rejection> {
  const found = new Map<ts.Node, Rejection>();
  const reporter = checker as ts.TypeChecker & Reporter;
  for (const diagnostic of reporter.getDiagnostics(file, undefined, asFarAsChecked ? [] : undefined)) {
    const { start = 0, length = 0, code } = diagnostic;
    if (diagnostic.file !== file) continue;
    let node = nodeAt(file, start);
    while (node.parent && node.end < start + length) node = node.parent;
    const [call, argument] = node.parent ? blame(checker, node, code) : [];
    if (call && !found.has(call)) found.set(call, { diagnostic, argument });
  }
  return found;
}
