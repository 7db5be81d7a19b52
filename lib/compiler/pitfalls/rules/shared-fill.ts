import ts from "typescript";
import { isAccess, isWriteTarget, outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { type BuiltInCall, builtInCalls } from "@/lib/compiler/flow/method-calls";
import { referencesTo } from "@/lib/compiler/flow/references";
import { typeOf } from "@/lib/compiler/flow/types";
import { carrierOf } from "@/lib/compiler/flow/usage";
import { nameSpan } from "@/lib/compiler/flow/wording";
import { fillEach, lengthOf } from "@/lib/compiler/pitfalls/fixes/fill-each";
import type { Finding, Rule } from "./rule";

/** An object that is written on the spot reads as one for each slot. One that has a name is shared on purpose. */
function isMadeHere(source: CheckedFile, value: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value) || ts.isNewExpression(value))
    return true;
  const { head } = readChain(value);
  return (
    source.checker.isArrayType(typeOf(source, value)) && (!!lengthOf(head) || head.getText() === "Array")
  );
}

/** The code gives the slots values of their own, and never reaches into one to change it. */
function isPlaceholder(source: CheckedFile, call: ts.CallExpression): boolean {
  const variable = carrierOf(call).parent;
  const uses = ts.isVariableDeclaration(variable) ? referencesTo(source, variable) : [];
  const slots = uses.map((use) => outermost(use).parent).filter(ts.isElementAccessExpression);
  const isChanged = (slot: ts.Expression): boolean => {
    const { parent } = outermost(slot);
    return isAccess(parent) && (isWriteTarget(parent) || ts.isCallExpression(parent.parent));
  };
  return slots.some(isWriteTarget) && !slots.some(isChanged);
}

function inspect(source: CheckedFile, { link, call, owner, following }: BuiltInCall): Finding | undefined {
  const value = call.arguments.at(0);
  if (owner !== "Array" || !value || !isMadeHere(source, unwrap(value))) return undefined;
  // After `fill({}).map(…)` the object was only there so that `map` visits the slots.
  if (following.length > 0 || /^[01]$/.test(lengthOf(link.receiver)?.getText() ?? "")) return undefined;
  if (isPlaceholder(source, call)) return undefined;
  const kind = source.checker.isArrayLikeType(typeOf(source, value)) ? "array" : "object";
  return {
    ...nameSpan(link, source.file),
    message: `\`fill\` puts the same ${kind} in every slot, so a change to one slot's ${kind} shows in all of them.`,
    fix: fillEach(source, link.receiver, call),
  };
}

export const sharedFill: Rule = {
  name: "shared-fill",
  lesson: "hidden-mutation",
  find: (context) => builtInCalls(context, ["fill"]).flatMap((found) => inspect(context, found) ?? []),
};
