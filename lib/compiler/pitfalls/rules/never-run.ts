import ts from "typescript";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { spanOf } from "@/lib/compiler/chains/positions";
import { outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { builtInOf, isCopyingBuiltIn } from "@/lib/compiler/flow/built-ins";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, referencesTo, symbolOf } from "@/lib/compiler/flow/references";
import { allNodes, enclosingFunction, hasModifier, isInside } from "@/lib/compiler/flow/tree";
import { isCallable, isThenable, memberOf, presentTypeOf } from "@/lib/compiler/flow/types";
import { carrierOf, isDropped } from "@/lib/compiler/flow/usage";
import type { CodeChange } from "@/lib/model/text";
import type { Finding, Rule, RuleContext } from "./rule";
import { isRejected, isTypeTest } from "./statements";

const CONSEQUENCES: Record<string, string> = {
  execute: "This query is built but never sent to the database. End it with `execute()`, and await that.",
  subscribe: "Nothing subscribes to this stream, so none of it runs. End it with `subscribe()`.",
  value: "These steps are only waiting, and none of them runs. End the chain with `value()`.",
  exhaustive:
    "This match is never ended, so it gives no result and nothing checks for a missing case. End it with `exhaustive()` or `otherwise(…)`.",
  toArray:
    "Nothing pulls from this iterator, so none of its steps runs. End it with `toArray()` or `forEach(…)`, or loop over it.",
};

/** The method that would run the lazy thing that the call returns. */
function endingOf(source: CheckedFile, call: ts.CallExpression): string | undefined {
  const builtIn = builtInOf(source, unwrap(call.expression));
  if (builtIn) return builtIn.owner === "IteratorObject" && isCopyingBuiltIn(builtIn) ? "toArray" : undefined;
  const type = presentTypeOf(source, call);
  return Object.keys(CONSEQUENCES).find((name) => {
    const method = memberOf(source, type, name);
    const { ending, except } = libraryOf(method)?.steps ?? {};
    // lodash's `forEach` runs at once, unless `_.chain` started the chain.
    const step = symbolOf(source, unwrap(call.expression))?.name ?? "";
    const isForEffect = except?.includes(step) && !type.getSymbol()?.name.endsWith("Chain");
    if (!method || ending !== name || isForEffect) return false;
    return name === "exhaustive" || isCallable(source.checker.getTypeOfSymbol(method));
  });
}

/** `query.where(…);` adds a step to something that other code goes on to run. Whether the step is lost is another rule's matter. */
function isStepOnKept(source: CheckedFile, call: ts.CallExpression, ending: string): boolean {
  const first = readChain(call).links.find((link) => link.call);
  if (!first || !memberOf(source, presentTypeOf(source, first.receiver), ending)) return false;
  const kept = declarationOf(source, unwrap(first.receiver));
  if (kept?.getSourceFile() !== source.file) return false;
  const isMutable = libraryOf(memberOf(source, presentTypeOf(source, call), ending))?.steps?.copy === false;
  const isRunElsewhere = (use: ts.Expression): boolean =>
    !isInside(use, call) && (use.pos > call.pos || enclosingFunction(use) !== enclosingFunction(call));
  return isMutable || referencesTo(source, kept).some(isRunElsewhere);
}

/** The ending that a dropped lazy chain lacks. */
export function neverEnded(source: CheckedFile, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !isDropped(node)) return undefined;
  const ending = endingOf(source, node);
  if (!ending || isStepOnKept(source, node, ending) || returnsReceiver(behaviourOfCall(source, node)))
    return undefined;
  const type = presentTypeOf(source, node);
  // A Subject is running already, and awaiting a query that has a `then` runs it.
  if (ending === "subscribe" && memberOf(source, type, "next")) return undefined;
  return ts.isAwaitExpression(outermost(node).parent) && isThenable(source, type) ? undefined : ending;
}

function endIt(source: CheckedFile, call: ts.CallExpression, ending: string): CodeChange | undefined {
  const method = memberOf(source, presentTypeOf(source, call), ending);
  const signatures = method ? source.checker.getTypeOfSymbol(method).getCallSignatures() : [];
  const needsNothing = ({ declaration }: ts.Signature): boolean =>
    !!declaration &&
    declaration.parameters.every((one) => ts.isParameter(one) && source.checker.isOptionalParameter(one));
  if (!signatures.some(needsNothing) || outermost(call) !== call) return undefined;
  const edits = [{ start: call.end, end: call.end, text: `.${ending}()` }];
  if (ending === "execute" && carrierOf(call) === call) {
    const owner = enclosingFunction(call);
    if (
      !ts.isExpressionStatement(call.parent) ||
      (owner && !hasModifier(owner as ts.Declaration, ts.ModifierFlags.Async))
    )
      return undefined;
    edits.push({ start: call.getStart(), end: call.getStart(), text: "await " });
  }
  return { title: `End it with ${ending}()`, edits };
}

function inspect(context: RuleContext, node: ts.Node): Finding | undefined {
  const ending = neverEnded(context, node);
  if (!ending || !ts.isCallExpression(node) || isTypeTest(node) || isRejected(context, node))
    return undefined;
  const callee = unwrap(node.expression);
  return {
    ...spanOf(ts.isPropertyAccessExpression(callee) ? callee.name : callee, context.file),
    message: CONSEQUENCES[ending],
    fix: endIt(context, node, ending),
  };
}

export const neverRun: Rule = {
  name: "never-run",
  lesson: "lazy-chains",
  find: (context) => allNodes(context).flatMap((node) => inspect(context, node) ?? []),
};
