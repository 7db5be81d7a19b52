import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { linkName, operandsOf, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { hasEffects } from "@/lib/compiler/flow/behaviour";
import { isOnlyValue } from "@/lib/compiler/flow/call-shapes";
import { effectsOfCall } from "@/lib/compiler/flow/effects";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { type BuiltInCall, builtInCalls, isListMethod } from "@/lib/compiler/flow/method-calls";
import { hasModifier, isAssignment, isInlineFunction, returnedExpressions } from "@/lib/compiler/flow/tree";
import { isThenable, isVoid, typeOf } from "@/lib/compiler/flow/types";
import { isDropped } from "@/lib/compiler/flow/usage";
import { nameSpan, quoteLink } from "@/lib/compiler/flow/wording";
import { namesThatCall } from "@/lib/model/built-in-methods";
import type { CodeChange } from "@/lib/model/text";
import type { Finding, Rule } from "./rule";

type Callback = (ts.ArrowFunction | ts.FunctionExpression) & { body: ts.Block };

/** A function in braces that ends normally and returns nothing. An empty one is left out: it is unfinished, or empty on purpose. */
function returnsNothing(source: CheckedFile, node: ts.Node): node is Callback {
  if (!isInlineFunction(node) || !ts.isBlock(node.body) || node.asteriskToken) return false;
  const last = node.body.statements.at(-1);
  if (!last || ts.isThrowStatement(last) || (node.type && /void|undefined/.test(node.type.getText())))
    return false;
  const neverEnds =
    ts.isExpressionStatement(last) && typeOf(source, last.expression).flags & ts.TypeFlags.Never;
  return !neverEnds && returnedExpressions(node).length === 0;
}

/** The last statement's value, if it looks like the result that was meant. */
function lostValue(source: CheckedFile, { body }: Callback): ts.Expression | undefined {
  const last = body.statements.at(-1);
  if (!last || !ts.isExpressionStatement(last)) return undefined;
  const value = unwrap(last.expression);
  const type = typeOf(source, value);
  if (isAssignment(value) || ts.isPostfixUnaryExpression(value) || ts.isDeleteExpression(value))
    return undefined;
  if (type.flags & ts.TypeFlags.Any) return isOnlyValue(value) ? last.expression : undefined;
  if (isVoid(type) || type.flags & ts.TypeFlags.Undefined) return undefined;
  if (ts.isAwaitExpression(value)) return last.expression;
  const isForEffect =
    ts.isCallExpression(value) && !isThenable(source, type) && hasEffects(effectsOfCall(source, value));
  return isForEffect ? undefined : last.expression;
}

/** `(name) => { id: name }` is a block with a label, not an object. */
const isMeantAsObject = ({ body: { statements } }: Callback): boolean =>
  statements.length === 1 &&
  ts.isLabeledStatement(statements[0]) &&
  ts.isExpressionStatement(statements[0].statement);

function nextTakesValue(source: CheckedFile, { following }: BuiltInCall): boolean {
  const next = following.find((link) => !["catch", "finally"].includes(linkName(link)));
  const handler = next && linkName(next) === "then" ? operandsOf(next).at(0) : undefined;
  if (handler && isInlineFunction(handler))
    return /^[^_]/.test(handler.parameters.at(0)?.name.getText() ?? "");
  const [signature] = handler ? typeOf(source, handler).getCallSignatures() : [];
  const first = signature?.parameters.at(0)?.valueDeclaration;
  return !!first && ts.isParameter(first) && !first.questionToken && !first.initializer;
}

/** `ping().catch(…)` is left to run on its own, on purpose. */
function handlesOwnError(promise: ts.Expression): boolean {
  const last = readChain(unwrap(promise)).links.findLast((link) => linkName(link) !== "finally");
  return !!last && (linkName(last) === "catch" || (linkName(last) === "then" && operandsOf(last).length > 1));
}

function consequenceOf(source: CheckedFile, found: BuiltInCall, callback: Callback): string | undefined {
  const { method, call, owner, following } = found;
  const lost = lostValue(source, callback);
  const losesPromise = !!lost && isThenable(source, typeOf(source, lost)) && !handlesOwnError(lost);
  const isUsed = following.length > 0 || !isDropped(call) || ts.isAwaitExpression(call.parent);
  if (owner === "Promise") {
    if (nextTakesValue(source, found)) return "the next `then` gets `undefined`";
    return losesPromise && isUsed
      ? "the chain does not wait for the promise in it, or see its error"
      : undefined;
  }
  if (!isListMethod(found)) return undefined;
  if (method.calls === "comparator") return "nothing is reordered";
  if (!isUsed) return undefined;
  if (method.calls === "reducer") return "the accumulator is `undefined` from the second item on";
  if (method.calls === "predicate") return "no item passes the test";
  if (hasModifier(callback, ts.ModifierFlags.Async))
    return losesPromise ? "nothing waits for the promise in it" : undefined;
  // `() => list.map((item) => { print(item); })` returns the array, but only because the arrow has no braces.
  const isKept =
    following.length > 0 || ts.isVariableDeclaration(call.parent) || ts.isCallExpression(call.parent);
  return lost || isKept || isMeantAsObject(callback) ? "every item becomes `undefined`" : undefined;
}

function fixOf(source: CheckedFile, { method }: BuiltInCall, callback: Callback): CodeChange | undefined {
  const insert = (at: number, text: string): CodeChange["edits"][number] => ({ start: at, end: at, text });
  const { start, end } = spanOf(callback.body, source.file);
  if (isMeantAsObject(callback) && ts.isArrowFunction(callback) && !callback.body.getText().includes(";"))
    return { title: "Put the object in parentheses", edits: [insert(start, "("), insert(end, ")")] };
  const lost = lostValue(source, callback);
  if (lost) return { title: "Return it", edits: [insert(lost.getStart(), "return ")] };
  const accumulator = method.calls === "reducer" && callback.parameters.at(0)?.name;
  const last = callback.body.statements[callback.body.statements.length - 1];
  if (!accumulator || !ts.isIdentifier(accumulator)) return undefined;
  const gap =
    /\s*$/.exec(source.file.text.slice(last.pos, last.getStart()))?.[0].replace(/^\s*\n/, "\n") || " ";
  const closing = /[;}]$/.test(last.getText()) || gap.includes("\n") ? "" : ";";
  return {
    title: `Return ${accumulator.text}`,
    edits: [insert(last.end, `${closing}${gap}return ${accumulator.text};`)],
  };
}

function inspect(source: CheckedFile, found: BuiltInCall): Finding | undefined {
  const callback = found.call.arguments.at(0);
  if (!callback || !returnsNothing(source, callback)) return undefined;
  const consequence = consequenceOf(source, found, callback);
  if (!consequence) return undefined;
  return {
    ...nameSpan(found.link, source.file),
    message: `The callback of ${quoteLink(found.link)} has braces and no \`return\`, so ${consequence}.`,
    fix: fixOf(source, found, callback),
  };
}

export const missingReturn: Rule = {
  name: "missing-return",
  lesson: "async-chains",
  find: (context) =>
    builtInCalls(
      context,
      namesThatCall("on-fulfilled", "mapper", "reducer", "predicate", "comparator"),
    ).flatMap((found) => inspect(context, found) ?? []),
};
