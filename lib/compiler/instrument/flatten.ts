import ts from "typescript";
import { linkAnchor } from "@/lib/compiler/chains/positions";
import {
  type Access,
  type ChainSyntax,
  type Invocation,
  isWriteTarget,
  type LinkSyntax,
} from "@/lib/compiler/chains/syntax";
import { isListed } from "@/lib/compiler/chains/find-chains";
import { type CallRun, traceArguments, type Visit } from "./arguments";
import { callMethod, callTracer, flag } from "./build";
import { mayBePipe } from "./pipe-safety";
import { builtInMethod } from "@/lib/model/built-in-methods";
import { runVariable, valueVariable } from "@/lib/model/tracer-names";

const { factory } = ts;

/**
 * Rewrites `head.a(x).b` as `(run = begin(id), v = run.out(head), v = run.out(v.a(x)), v = run.out(v.b), run.end(v))`.
 *
 * Each access and call stays native and in its own function, so `this`, `await`, `yield` and stack
 * depth are as before. The list is flat because the emitter overflows on chains of about 90 links.
 */
export function flattenChain(
  chain: ChainSyntax,
  file: ts.SourceFile,
  depth: number,
  visit: Visit,
): ts.Expression {
  const run: CallRun = (method, ...args) => callMethod(runVariable(depth), method, ...args);
  const value = (): ts.Identifier => factory.createIdentifier(valueVariable(depth));
  const keep = (expression: ts.Expression): ts.Expression => factory.createAssignment(value(), expression);
  const fromSuper = chain.head.kind === ts.SyntaxKind.SuperKeyword;

  function receiverOf(link: LinkSyntax): ts.Expression {
    if (fromSuper && link === chain.links[0]) return factory.createSuper();
    const pos = linkAnchor(link, file);
    return ts.setSourceMapRange(value(), { pos, end: pos });
  }

  const read = (access: Access, receiver: ts.Expression): ts.Expression =>
    ts.isPropertyAccessExpression(access)
      ? factory.createPropertyAccessExpression(receiver, access.name)
      : factory.createElementAccessExpression(receiver, visit(access.argumentExpression));

  function invoke(call: Invocation, callee: ts.Expression): ts.Expression {
    if (!ts.isCallExpression(call)) {
      return factory.createTaggedTemplateExpression(callee, undefined, visit(call.template));
    }
    return factory.createCallExpression(callee, undefined, traceArguments(call, run, visit));
  }

  /** The console can print what `map.keys()` holds only if it is told the map. A loop or a spread prints nothing. */
  function withSource({ node, access, call }: LinkSyntax, result: ts.Expression): ts.Expression {
    const name = access && ts.isPropertyAccessExpression(access) ? access.name.text : "";
    const isConsumed = ts.isForOfStatement(node.parent) || ts.isSpreadElement(node.parent);
    const opensIterator = builtInMethod("Array", name).items === "iterated";
    if (!call || node !== chain.node || isConsumed || !opensIterator) return result;
    return callTracer("opened", value(), factory.createStringLiteral(name), result);
  }

  function readHead(): ts.Expression {
    const { head } = chain;
    if (fromSuper) return factory.createThis();
    const isFreePipe = ts.isCallExpression(head) && ts.isIdentifier(head.expression) && mayBePipe(head);
    if (!isFreePipe) return visit(head);
    return factory.updateCallExpression(head, head.expression, undefined, traceArguments(head, run, visit));
  }

  function apply(link: LinkSyntax, next: LinkSyntax | undefined): ts.Expression {
    const { access, call } = link;
    const member = access ? read(access, receiverOf(link)) : receiverOf(link);
    if (!call) {
      const isCalledNext = next && !next.access && next.awaits === 0;
      return keep(isCalledNext ? run("method", value(), run("out", member)) : run("out", member));
    }
    if (!access || !ts.isCallExpression(call) || !call.questionDotToken)
      return keep(run("out", withSource(link, invoke(call, member))));
    const isMissing = run("skips", keep(run("method", value(), member)));
    return factory.createLogicalOr(isMissing, keep(run("out", invoke(call, value()))));
  }

  const target = isWriteTarget(chain.node) ? chain.links.at(-1) : undefined;
  const steps = [
    factory.createAssignment(
      factory.createIdentifier(runVariable(depth)),
      callTracer("begin", factory.createNumericLiteral(chain.id), flag(isListed(chain, file))),
    ),
    keep(run("out", readHead())),
  ];
  let maySkip = false;
  for (const [index, link] of chain.links.entries()) {
    const first = link.access ?? link.node;
    if (maySkip && (link.awaits > 0 || !ts.isOptionalChain(first))) {
      steps.push(keep(run("rejoin", value())));
      maySkip = false;
    }
    for (let turn = 0; turn < link.awaits; turn++) {
      steps.push(keep(run("resume", factory.createAwaitExpression(run("pause", value())))));
    }
    if (link === target) break;

    const step = apply(link, chain.links[index + 1]);
    if (ts.isOptionalChain(first) && first.questionDotToken) {
      steps.push(factory.createLogicalOr(run("skips", value()), step));
    } else steps.push(maySkip ? factory.createLogicalOr(run("skipped"), step) : step);
    maySkip ||= ts.isOptionalChain(link.node);
  }
  steps.push(run("end", value()));

  const flat = factory.createParenthesizedExpression(factory.createCommaListExpression(steps));
  ts.setSourceMapRange(flat, chain.node);
  return target?.access ? read(target.access, flat) : flat;
}
