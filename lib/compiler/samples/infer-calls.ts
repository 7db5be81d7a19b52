import ts from "typescript";
import { argumentsOf, calledIn, type CallLike } from "@/lib/compiler/chains/rejections";
import { outermost, unwrap } from "@/lib/compiler/chains/syntax";
import { inferMethod, kindWith, overItems, takesItems } from "./infer-methods";
import type { Inference } from "./inference";
import { listOf, Shape } from "./code/shape";

function nameOf(callee: ts.Expression): string {
  const node = unwrap(callee);
  return ts.isPropertyAccessExpression(node) ? node.name.text : ts.isIdentifier(node) ? node.text : "";
}

/** Whether a library or the language declares what is called. */
function isKnown({ checker, file }: Inference, call: CallLike): boolean {
  const type = checker.getTypeAtLocation(calledIn(call));
  const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return !!signature?.declaration && signature.declaration.getSourceFile() !== file;
}

/** The stages of `pipe(…)`, each read as a step over the items that reach it. */
function throughStages(inference: Inference, source: Shape, stages: readonly ts.Expression[]): Shape {
  return stages.reduce((value, stage) => {
    if (!ts.isCallExpression(stage)) return inference.apply(inference.evaluate(stage), [value]);
    if (!isKnown(inference, stage)) {
      const operator = inference.evaluate(stage);
      operator.calls.role = "mapper";
      inference.apply(operator, [value]);
      return value;
    }
    return overItems(
      inference,
      value,
      nameOf(stage.expression),
      stage.arguments.map((one) => inference.evaluate(one)),
    );
  }, source);
}

/** Functions of the language and of libraries that take the reader's data as their first argument. */
function overArgument(
  inference: Inference,
  written: string,
  name: string,
  [first, ...rest]: Shape[],
): Shape | undefined {
  if (/^Object\.(keys|values|entries)$/.test(written)) {
    const pair = new Shape("", "tuple");
    pair.members.set("0", (first.key ??= new Shape("key", "string"))).set("1", first.innerAs("record"));
    return listOf(name === "entries" ? pair : pair.member(name === "keys" ? "0" : "1"));
  }
  if (written === "JSON.parse" && first.become("string")) return (first.text.json ??= new Shape());
  if (/^(Number|(Number\.)?parse(Int|Float))$/.test(written)) first.text.isNumeric = true;
  if (/^(Date(\.parse)?|dayjs|moment)$/.test(written)) first.text.isDate = true;
  if (written === "Date") return new Shape("", "date");
  if (written === "Promise.resolve") return new Shape("", "promise", first);
  if (/^Promise\.(all|allSettled|race|any)$/.test(written)) {
    first.innerAs("array");
    return new Shape("", "promise", name === "all" ? first : new Shape());
  }
  if (written === "of") return new Shape("", "stream", first);
  if (written === "from") return new Shape("", "stream", first.innerAs("array"));
  if (/^(Array\.from|Set|structuredClone)$/.test(written)) {
    if (written !== "structuredClone") first.innerAs("array");
    return rest.length > 0 ? overItems(inference, first, "map", rest) : first;
  }
  if (written === "_" || name === "chain") return Object.assign(new Shape(), { wraps: first });
  return rest.length > 0 && takesItems(name) && !first.implementation
    ? overItems(inference, first, name, rest)
    : undefined;
}

/** The call that is made on this one's result, if it is of a method that no standard type has. */
function continuesFluently(call: CallLike): boolean {
  const access = outermost(call).parent;
  if (
    !ts.isPropertyAccessExpression(access) ||
    !ts.isCallExpression(access.parent) ||
    access.parent.expression !== access
  )
    return false;
  const args = access.parent.arguments.map(
    (one) => new Shape("", ts.isObjectLiteralExpression(one) ? "object" : undefined),
  );
  return access.name.text !== "find" && !kindWith(access.name.text, args);
}

/** A stand-in calls a callback only if there is a chain in it to reach. */
function noteCallback(inference: Inference, callee: Shape, args: Shape[]): void {
  // It may be one of the handlers in an object.
  const found = args
    .flatMap((one, place) => [
      { place, key: undefined, shape: one },
      ...[...(one.kind === "object" ? one.members : [])].map(([key, shape]) => ({ place, key, shape })),
    ])
    .findLast(({ shape: { implementation } }) => implementation && inference.holdsChain(implementation));
  const callback = found?.shape.implementation;
  if (!callback || callee.implementation) return;
  callee.calls.callback ??= { place: found.place, key: found.key, parameters: [] };
  const { parameters } = callee.calls.callback;
  for (const source of callback.parameters.slice(parameters.length)) {
    const { name } = source;
    const isError =
      parameters.length === 0 && callback.parameters.length > 1 && /^(e|err|error)$/.test(name.getText());
    const shape = new Shape(ts.isIdentifier(name) ? name.text : "", isError ? "nothing" : undefined);
    parameters.push(Object.assign(shape, { source: isError ? undefined : source }));
  }
  inference.apply(found.shape, parameters);
}

export function inferCall(inference: Inference, call: CallLike, isWanted?: boolean): Shape {
  const written = unwrap(calledIn(call));
  const name = nameOf(written);
  const given = argumentsOf(call);
  const receiver = ts.isPropertyAccessExpression(written)
    ? inference.evaluate(written.expression)
    : undefined;
  const known = isKnown(inference, call);
  if (name === "pipe" && given.length > 0) {
    const isOperator = (stage: ts.Expression): boolean =>
      ts.isCallExpression(stage) && ts.isIdentifier(stage.expression);
    if (receiver && (receiver.kind === "stream" || (given.every(isOperator) && receiver.become("stream"))))
      return throughStages(inference, receiver, given);
    if (known) return throughStages(inference, inference.evaluate(given[0]), given.slice(1));
  }

  const args = given.map((one) => inference.evaluate(one));
  for (const [at, one] of args.entries()) {
    if (one.likely === "nothing") one.likely = undefined;
    one.asked ??= inference.checker.getContextualType(given[at]);
  }
  // An injected value is known by its token.
  if (known && name === "inject" && !receiver && args.length > 0) return args[0];
  if (receiver?.wraps) {
    const result = takesItems(name) ? overItems(inference, receiver.wraps, name, args) : receiver.wraps;
    receiver.wraps.likely ??= "array";
    return name === "value" ? result : Object.assign(new Shape(), { wraps: result });
  }
  const isStatic =
    known &&
    (!receiver || /^([A-Z]\w*|_)$/.test((written as ts.PropertyAccessExpression).expression.getText()));
  const ofArgument = isStatic && args.length > 0 && overArgument(inference, written.getText(), name, args);
  if (ofArgument) return ofArgument;
  if (receiver && !isStatic && !ts.isNewExpression(call) && name !== "pipe") {
    const result = inferMethod(inference, receiver, name, args);
    if (result) return result;
    // An item that is a record has no `map`. To give it one would hide the reader's bug.
    if (receiver.isItem && receiver.kind === "object" && kindWith(name, args) === "array") return new Shape();
    if (/^(toString|valueOf|toLocaleString|hasOwnProperty)$/.test(name)) return new Shape();
    const isOwnMethod = (): boolean =>
      known &&
      inference.checker
        .getTypeAtLocation((written as ts.PropertyAccessExpression).expression)
        .getCallSignatures().length === 0;
    if (/^(call|apply|bind)$/.test(name) && !isOwnMethod() && receiver.become("function")) return new Shape();
  }

  const callee = receiver ? receiver.member(name) : inference.evaluate(written);
  callee.calls.typeArguments ??= call.typeArguments?.length;
  noteCallback(inference, callee, args);
  if (ts.isNewExpression(call) || written.kind === ts.SyntaxKind.SuperKeyword) {
    if (callee.kind === "object" && ts.isNewExpression(call)) callee.kind = "class";
    return callee.innerAs(ts.isNewExpression(call) ? "class" : undefined);
  }
  // One object with all the methods reads better than an object inside each method.
  if (receiver && continuesFluently(call)) callee.inner ??= receiver;
  const result = inference.apply(callee, args, isWanted);
  if (result === callee.inner && result !== receiver && (!result.source || inference.holdsChain(call)))
    result.source = call;
  return result;
}
