import ts from "typescript";
import { usableMembers } from "@/lib/compiler/chains/members";
import {
  calleeOf,
  type ChainSyntax,
  isInvocation,
  type LinkSyntax,
  operandsOf,
  outermost,
} from "@/lib/compiler/chains/syntax";
import { assignResult } from "@/lib/compiler/pitfalls/fixes/assign-result";
import { hasEffects, returnsNew } from "@/lib/compiler/flow/behaviour";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import { effectsOfCall } from "@/lib/compiler/flow/effects";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { memoised, type CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, symbolOf } from "@/lib/compiler/flow/references";
import {
  isCallable,
  isOwnCode,
  isThenable,
  isVoid,
  memberOf,
  presentTypeOf,
  typeOf,
} from "@/lib/compiler/flow/types";
import { isDropped } from "@/lib/compiler/flow/usage";
import { neverEnded } from "./never-run";
import { isInTest, isRejected, isTypeTest } from "./statements";
import type { Finding, Rule, RuleContext } from "./rule";
import { nameSpan, quoteLink, quotePlace } from "@/lib/compiler/flow/wording";

const hasOwnMethods = memoised((source, type: ts.Type) =>
  usableMembers(source.checker, type).some(
    (member) => isOwnCode(source, member) && isCallable(source.checker.getTypeOfSymbol(member)),
  ),
);

/** A step gives something to chain on. A method that ends the chain with plain data is not one. */
function isCopyingStep(source: CheckedFile, { access, call }: LinkSyntax): boolean {
  if (!access || !call || !returnsNew(behaviourOfCall(source, call))) return false;
  const builtIn = builtInOf(source, access);
  if (builtIn) return builtIn.method.returns === "copy";
  return (
    libraryOf(symbolOf(source, access)) !== undefined || hasOwnMethods(source, presentTypeOf(source, call))
  );
}

/** A callback that returns nothing is there for its effect, even while its body is still empty. */
function runsCallbackForEffect(source: CheckedFile, link: LinkSyntax): boolean {
  if (!link.call) return false;
  const callbacks = behaviourOfCall(source, link.call).callbacks.flatMap(({ index }) => {
    const given = operandsOf(link).at(index);
    return given ? typeOf(source, given).getCallSignatures() : [];
  });
  if (callbacks.length === 0 || (link.access && isOwnCode(source, symbolOf(source, link.access))))
    return false;
  const effects = effectsOfCall(source, link.call);
  const byCallback = hasEffects(effects) && !hasEffects(behaviourOfCall(source, link.call));
  return byCallback || effects.throws || callbacks.some((signature) => isVoid(signature.getReturnType()));
}

/** A step that can throw may be called as a check: inside `try`, or as a last step such as `build`. */
function mayBeCheck(source: CheckedFile, link: LinkSyntax): boolean {
  const name = link.access && symbolOf(source, link.access)?.name;
  if (!name || /^(assert|check|ensure|validate|verify)/.test(name)) return true;
  const guard = ts.findAncestor(link.node, (node) => ts.isTryStatement(node) || ts.isFunctionLike(node));
  return (guard && ts.isTryStatement(guard)) || !memberOf(source, typeOf(source, link.node), name);
}

/** A chain that starts from a literal or from a library itself is there to be looked at: no variable loses a step. */
function isForShow(source: CheckedFile, { head }: ChainSyntax): boolean {
  if (ts.isLiteralExpression(head) || ts.isTemplateExpression(head)) return true;
  if (ts.isArrayLiteralExpression(head) || ts.isObjectLiteralExpression(head)) return true;
  const name = isInvocation(head) ? calleeOf(head) : ts.isNewExpression(head) ? head.expression : head;
  if (!ts.isIdentifier(name)) return false;
  const value = declarationOf(source, name);
  const isRequired =
    !!value && ts.isVariableDeclaration(value) && /^require\(/.test(value.initializer?.getText() ?? "");
  return (
    isRequired || libraryOf(symbolOf(source, name)) !== undefined || builtInOf(source, name) !== undefined
  );
}

function inspect(context: RuleContext, chain: ChainSyntax): Finding | undefined {
  const last = chain.links.at(-1);
  if (!last?.call || !isDropped(chain.node) || !isCopyingStep(context, last)) return undefined;
  if (
    isForShow(context, chain) ||
    isTypeTest(chain.node) ||
    isInTest(chain.node) ||
    neverEnded(context, chain.node)
  )
    return undefined;
  // `price.toFixed(2);` is the well-known slip. After other links, it ends a chain as a getter does.
  if (chain.links.length > 1 && last.access && builtInOf(context, last.access)?.owner === "Number")
    return undefined;
  const isAwaited = ts.isAwaitExpression(outermost(chain.node).parent);
  if (isAwaited && isThenable(context, typeOf(context, chain.node))) return undefined;

  const effects = effectsOfCall(context, last.call);
  if (hasEffects(effects) || (effects.throws && mayBeCheck(context, last))) return undefined;
  if (chain.links.some((link) => runsCallbackForEffect(context, link)) || isRejected(context, chain.node))
    return undefined;

  const first = chain.links[chain.links.findLastIndex((link) => !isCopyingStep(context, link)) + 1];
  const subject = quotePlace(first.receiver) ?? "its receiver";
  return {
    ...nameSpan(last, context.file),
    message: `${quoteLink(last)} returns a new value and leaves ${subject} as it was. Nothing keeps that value, so the step is lost.`,
    fix: assignResult(context, chain.node, first.receiver),
  };
}

export const discardedResult: Rule = {
  name: "discarded-result",
  lesson: "shared-builders",
  find: (context) => context.chains.flatMap((chain) => inspect(context, chain) ?? []),
};
