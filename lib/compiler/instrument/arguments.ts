import ts from "typescript";
import { isNamedPipe, mayBeFunction } from "@/lib/compiler/chains/pipe-stages";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { flag } from "./build";
import { mayBePipe, pipeOnlyCalls } from "./pipe-safety";

const { factory } = ts;

/** Makes a call of a method of the chain's run. */
export type CallRun = (method: string, ...args: ts.Expression[]) => ts.Expression;
export type Wrap = (visited: ts.Expression) => ts.Expression;
/** Instruments an expression, and wraps those nodes inside it that `wrappers` names. */
export type Visit = <Node extends ts.Expression>(node: Node, wrappers?: [ts.Node, Wrap][]) => Node;

const cannotChangeAnything = (node: ts.Expression): boolean =>
  ts.isLiteralExpression(node) || ts.isIdentifier(node) || ts.isArrowFunction(node);

const mentions = (node: ts.Node, name: string): boolean =>
  (ts.isIdentifier(node) && node.text === name) || !!ts.forEachChild(node, (child) => mentions(child, name));

/** A function that no code can have before the call does. One that names itself has a second way to itself. */
function isFreshFunction(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isFunctionExpression(node)) return ts.isArrowFunction(node);
  return !mentions(node.body, "callee") && !(node.name && mentions(node.body, node.name.text));
}

/** The keys of an object literal's own functions. A spread or a computed key could replace any of them. */
function handlerKeys(expression: ts.Expression): string[] {
  const node = unwrap(expression);
  if (!ts.isObjectLiteralExpression(node)) return [];
  const isHandler = new Map<string, boolean>();
  for (const member of node.properties) {
    if (!member.name || !ts.isIdentifier(member.name) || member.name.text === "__proto__") return [];
    isHandler.set(
      member.name.text,
      ts.isMethodDeclaration(member) ||
        (ts.isPropertyAssignment(member) && isFreshFunction(member.initializer)),
    );
  }
  return [...isHandler.keys()].filter((key) => isHandler.get(key));
}

function traceArgument(node: ts.Expression, at: number, run: CallRun, visit: Visit): ts.Expression {
  if (ts.isSpreadElement(node)) return factory.createSpreadElement(run("spread", visit(node.expression)));
  const place = factory.createNumericLiteral(at);
  const keys = handlerKeys(node).map((key) => factory.createStringLiteral(key));
  const value = keys.length > 0 ? run("handlers", place, visit(node), ...keys) : visit(node);
  return run("argument", place, value, flag(isFreshFunction(node)));
}

function traceStage(pipe: ts.CallExpression, at: number, run: CallRun, visit: Visit): ts.Expression {
  const node = pipe.arguments[at];
  const place = factory.createNumericLiteral(at);
  if (isFreshFunction(node)) return run("stage", place, traceArgument(node, at, run, visit), flag(true));
  const mayWrap = pipeOnlyCalls(pipe, at);
  if (!isNamedPipe(pipe) && !mayWrap) {
    // This may be no pipe, so the argument is traced as any other. A stream's method would have its functions wrapped.
    const argument = traceArgument(node, at, run, visit);
    const mayBeInput = at === 0 && (ts.isIdentifier(pipe.expression) || !mayBeFunction(node));
    return mayBeInput ? run("stage", place, argument, flag(false)) : argument;
  }
  const maker = unwrap(node);
  const callbacks = (ts.isCallExpression(maker) ? [...maker.arguments] : []).flatMap(
    (argument, index): [ts.Node, Wrap][] => {
      const within = factory.createNumericLiteral(index);
      if (isFreshFunction(argument))
        return [[argument, (callback) => run("stageCallback", place, within, callback)]];
      const keys = handlerKeys(argument).map((key) => factory.createStringLiteral(key));
      if (keys.length === 0) return [];
      return [[argument, (object) => run("stageHandlers", place, within, object, ...keys)]];
    },
  );
  return run("stage", place, visit(node, callbacks), flag(mayWrap));
}

/** Passes each argument through the run, which may put a watcher in a function's place. */
export function traceArguments(call: ts.CallExpression, run: CallRun, visit: Visit): ts.Expression[] {
  const hasStages = mayBePipe(call) && !call.arguments.some(ts.isSpreadElement);
  const args = call.arguments.map((node, at) =>
    hasStages ? traceStage(call, at, run, visit) : traceArgument(node, at, run, visit),
  );
  // What the arguments do to the receiver is not the link's doing, so look at it again after them.
  if (!call.arguments.every(cannotChangeAnything)) {
    const last = args[args.length - 1];
    args[args.length - 1] = ts.isSpreadElement(last)
      ? factory.createSpreadElement(run("ready", last.expression))
      : run("ready", last);
  }
  return args;
}
