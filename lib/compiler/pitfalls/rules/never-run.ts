import ts from "typescript";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { spanOf } from "@/lib/compiler/chains/positions";
import { linkName, outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, referencesTo, symbolOf } from "@/lib/compiler/flow/references";
import { allNodes, enclosingFunction, hasModifier, isInside } from "@/lib/compiler/flow/tree";
import { isCallable, isThenable, memberOf, presentTypeOf } from "@/lib/compiler/flow/types";
import { carrierOf, isDropped } from "@/lib/compiler/flow/usage";
import { LIBRARIES } from "@/lib/libraries/catalogue";
import type { Ending } from "@/lib/model/library";
import type { CodeChange } from "@/lib/model/text";
import type { Finding, Rule, RuleContext } from "./rule";
import { isRejected, isTypeTest } from "./statements";

const ITERATOR_ENDING: Ending = {
  method: "toArray",
  warning:
    "Nothing pulls from this iterator, so none of its steps runs. End it with `toArray()` or `forEach(…)`, or loop over it.",
};

/** The method that would run the lazy thing that the call returns. */
function endingOf(source: CheckedFile, call: ts.CallExpression): Ending | undefined {
  const builtIn = builtInOf(source, unwrap(call.expression));
  if (builtIn)
    return builtIn.owner === "IteratorObject" && builtIn.method.returns === "copy"
      ? ITERATOR_ENDING
      : undefined;
  const type = presentTypeOf(source, call);
  const step = symbolOf(source, unwrap(call.expression))?.name ?? "";
  return LIBRARIES.find((library) => {
    const { ending, except } = library.steps ?? {};
    const method = ending && memberOf(source, type, ending.method);
    if (!method || libraryOf(method) !== library) return false;
    if (readChain(call).links.some((link) => linkName(link) === ending.alsoRunBy)) return false;
    const suffix = ending.fullyLazyTypeSuffix;
    if (except?.includes(step) && !(suffix && type.getSymbol()?.name.endsWith(suffix))) return false;
    return ending.mayBeUncallable || isCallable(source.checker.getTypeOfSymbol(method));
  })?.steps?.ending;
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
export function neverEnded(source: CheckedFile, node: ts.Node): Ending | undefined {
  if (!ts.isCallExpression(node) || !isDropped(node)) return undefined;
  const ending = endingOf(source, node);
  if (!ending || isStepOnKept(source, node, ending.method) || returnsReceiver(behaviourOfCall(source, node)))
    return undefined;
  const type = presentTypeOf(source, node);
  if (ending.unlessItHas && memberOf(source, type, ending.unlessItHas)) return undefined;
  // Awaiting a query that has a `then` runs it.
  return ts.isAwaitExpression(outermost(node).parent) && isThenable(source, type) ? undefined : ending;
}

function endIt(source: CheckedFile, call: ts.CallExpression, ending: Ending): CodeChange | undefined {
  const method = memberOf(source, presentTypeOf(source, call), ending.method);
  const signatures = method ? source.checker.getTypeOfSymbol(method).getCallSignatures() : [];
  const needsNothing = ({ declaration }: ts.Signature): boolean =>
    !!declaration &&
    declaration.parameters.every((one) => ts.isParameter(one) && source.checker.isOptionalParameter(one));
  if (!signatures.some(needsNothing) || outermost(call) !== call) return undefined;
  const edits = [{ start: call.end, end: call.end, text: `.${ending.method}()` }];
  if (ending.isAwaited && carrierOf(call) === call) {
    const owner = enclosingFunction(call);
    if (
      !ts.isExpressionStatement(call.parent) ||
      (owner && !hasModifier(owner as ts.Declaration, ts.ModifierFlags.Async))
    )
      return undefined;
    edits.push({ start: call.getStart(), end: call.getStart(), text: "await " });
  }
  return { title: `End it with ${ending.method}()`, edits };
}

function inspect(context: RuleContext, node: ts.Node): Finding | undefined {
  const ending = neverEnded(context, node);
  if (!ending || !ts.isCallExpression(node) || isTypeTest(node) || isRejected(context, node))
    return undefined;
  const callee = unwrap(node.expression);
  return {
    ...spanOf(ts.isPropertyAccessExpression(callee) ? callee.name : callee, context.file),
    message: ending.warning,
    fix: endIt(context, node, ending),
  };
}

export const neverRun: Rule = {
  name: "never-run",
  lesson: "lazy-chains",
  find: (context) => allNodes(context).flatMap((node) => inspect(context, node) ?? []),
};
