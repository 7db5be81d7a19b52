// Calls on an untyped receiver whose shape shows that they are the standard library's. A name alone never does.
import ts from "typescript";
import { isAccess, outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInMethod, type Owner } from "@/lib/model/built-in-methods";
import { placeOf } from "./references";
import { hasModifier, isAssignment, isInlineFunction, isShortCircuit } from "./tree";
import { isDropped } from "./usage";

const CONVERTS = /^to(Locale)?(Lower|Upper)Case$/;
const ANSWERS =
  /^(includes|startsWith|endsWith|indexOf|has|match|test|some|every|is[A-Z]\w*|trim|to[A-Z]\w*)$/;
/** Node's streams and Bluebird's promises have array methods that do wait, and their chains end in one of these. */
const ENDS_ASYNC_CHAIN = /^(then|catch|finally|toArray|pipe|on|subscribe)$/;

function methodName(node: ts.Node): string {
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : undefined;
  return callee && ts.isPropertyAccessExpression(callee) ? callee.name.text : "";
}

/** The call of a method on the result of `call`. */
function nextCall(call: ts.Expression): ts.CallExpression | undefined {
  const { parent } = outermost(call);
  return isAccess(parent) && ts.isCallExpression(parent.parent) && parent.parent.expression === parent
    ? parent.parent
    : undefined;
}

/** Whether a statement can only be there for its value, as `row.open === true;` is. */
export function isOnlyValue(expression: ts.Expression): boolean {
  const value = unwrap(expression);
  if (ts.isCallExpression(value)) return ANSWERS.test(methodName(value));
  if (ts.isBinaryExpression(value))
    return isShortCircuit(value)
      ? isOnlyValue(value.right)
      : value.operatorToken.kind !== ts.SyntaxKind.CommaToken && !isAssignment(value);
  if (ts.isPrefixUnaryExpression(value)) return value.operator === ts.SyntaxKind.ExclamationToken;
  return isAccess(value) || ts.isIdentifier(value) || ts.isTemplateExpression(value);
}

function endsInValue({ body }: ts.ArrowFunction | ts.FunctionExpression): boolean {
  const last = ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const statement = last && ts.isLabeledStatement(last) ? last.statement : last;
  return !!statement && ts.isExpressionStatement(statement) && isOnlyValue(statement.expression);
}

function mayWait(call: ts.CallExpression): boolean {
  let last = call;
  for (let next = nextCall(last); next; next = nextCall(last)) {
    if (ENDS_ASYNC_CHAIN.test(methodName(next))) return true;
    last = next;
  }
  const { parent } = outermost(last);
  return ts.isAwaitExpression(parent) || (ts.isForOfStatement(parent) && !!parent.awaitModifier);
}

/** Whether `call` is one of two or more steps in a row, all of which fit, on a variable or a field. */
function isInRun(call: ts.CallExpression, fits: (step: ts.CallExpression) => boolean): boolean {
  const steps = readChain(call).links.filter((link) => link.call);
  const next = nextCall(call);
  return (
    placeOf(steps[0].receiver) !== undefined &&
    steps.every((step) => !!step.call && ts.isCallExpression(step.call) && fits(step.call)) &&
    (steps.length > 1 || (!!next && fits(next)))
  );
}

const copiesString = (call: ts.CallExpression): boolean =>
  builtInMethod("String", methodName(call)).returns === "copy" &&
  !call.arguments.some(ts.isObjectLiteralExpression);

function copiesArray(call: ts.CallExpression): boolean {
  const { returns, calls } = builtInMethod("Array", methodName(call));
  return returns === "copy" && !!calls && call.arguments.length === 1 && isInlineFunction(call.arguments[0]);
}

function isStringCall(call: ts.CallExpression, receiver: ts.Expression): boolean {
  const name = methodName(call);
  const [pattern, replacement] = call.arguments;
  const isTelling =
    (CONVERTS.test(name) && !pattern) ||
    (name.startsWith("replace") && !!replacement && ts.isRegularExpressionLiteral(pattern));
  return (isTelling && placeOf(receiver) !== undefined) || isInRun(call, copiesString);
}

function isArrayCall(call: ts.CallExpression): boolean {
  const name = methodName(call);
  const { calls } = builtInMethod("Array", name);
  const callback = call.arguments.at(0);
  if (/^to(Sorted|Reversed|Spliced)$/.test(name) || isInRun(call, copiesArray)) return true;
  if (!calls || !callback) return false;
  if (!isInlineFunction(callback)) return calls === "mapper" && callback.getText() === "parseInt";
  if (hasModifier(callback, ts.ModifierFlags.Async))
    return (
      !mayWait(call) && (calls === "visitor" ? isDropped(call) : calls === "predicate" && !isDropped(call))
    );
  return calls === "reducer" ? callback.parameters.length > 1 : calls !== "visitor" && endsInValue(callback);
}

function isPromiseCall(call: ts.CallExpression): boolean {
  // Cypress has a `then` that passes its subject on when the callback returns nothing.
  if (readChain(call).head.getText() === "cy") return false;
  return builtInMethod("Promise", methodName(call)).calls !== undefined;
}

/** The built-in type that must be behind an untyped receiver, if the call leaves no real doubt. */
export function ownerByShape(access: ts.PropertyAccessExpression): Owner | undefined {
  const call = access.parent;
  if (!ts.isCallExpression(call) || call.expression !== access) return undefined;
  if (isPromiseCall(call)) return "Promise";
  if (isArrayCall(call)) return "Array";
  return isStringCall(call, access.expression) ? "String" : undefined;
}
