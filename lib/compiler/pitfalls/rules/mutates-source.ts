import ts from "typescript";
import { type ChainSyntax, linkName, type LinkSyntax, operandsOf } from "@/lib/compiler/chains/syntax";
import { copyFirst } from "@/lib/compiler/pitfalls/fixes/copy-first";
import { builtInOf, isArrayMethod, returnsChangedArray } from "@/lib/compiler/flow/built-ins";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, isSamePlace, placeOf, referencesTo } from "@/lib/compiler/flow/references";
import { isUsedElsewhere } from "@/lib/compiler/flow/sharing";
import { enclosingFunction, isInlineFunction, isInside, isPlainAssignment } from "@/lib/compiler/flow/tree";
import { carrierOf, isDropped } from "@/lib/compiler/flow/usage";
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Finding, Rule } from "./rule";
import { nameSpan, quoteLink, quotePlace } from "@/lib/compiler/flow/wording";

const VERBS: Record<string, string> = { sort: "reorders", reverse: "reverses", splice: "cuts into" };

function changesArray(source: CheckedFile, link: LinkSyntax): boolean {
  const name = linkName(link);
  if (!link.access || !link.call || !(returnsChangedArray(name) || name === "splice")) return false;
  const builtIn = builtInOf(source, link.access);
  return builtIn !== undefined && isArrayMethod(builtIn);
}

function picksByPosition(name: string): boolean {
  const { returns, calls } = builtInMethod("Array", name);
  return returns === "item" && !calls;
}

/** Whether `splice` is meant to remove: the code keeps the removed items, picks one of them, or empties a queue. */
function isRemoval(link: LinkSyntax, following: LinkSyntax[]): boolean {
  const [from, count] = operandsOf(link).map((operand) => operand.getText());
  const drains = from === "0" && (count === undefined || count.endsWith(".length"));
  const loop = ts.findAncestor(
    link.node,
    (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node),
  );
  const next = following.at(0);
  const picksOne =
    !next?.call || ((count === "1" || from === "-1" || !/^\d/.test(from)) && picksByPosition(linkName(next)));
  return drains || picksOne || (loop !== undefined && !ts.isFunctionLike(loop));
}

function isOnPurpose(
  source: CheckedFile,
  chain: ChainSyntax,
  link: LinkSyntax,
  following: LinkSyntax[],
): boolean {
  const { parent } = carrierOf(chain.node);
  if (isPlainAssignment(parent) && isSamePlace(parent.left, link.receiver)) return true;
  if (linkName(link) === "splice" && isRemoval(link, following)) return true;
  const isUnused = isDropped(chain.node) || ts.isVoidExpression(parent);
  return isUnused && following.every((next) => changesArray(source, next));
}

/** A caller that drops the function's result can only want the change itself, and a copy would take that away. */
function isReliedOn(source: CheckedFile, link: LinkSyntax): boolean {
  const owner = enclosingFunction(link.node);
  const named = owner && isInlineFunction(owner) ? owner.parent : owner;
  const name = named && ts.getNameOfDeclaration(named as ts.Declaration);
  if (!name) return false;
  if (/in_?place/i.test(name.getText())) return true;
  const root = placeOf(link.receiver)?.root;
  const declaration = root && ts.isIdentifier(root) ? declarationOf(source, root) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && isInside(declaration, named)) return false;
  return referencesTo(source, named as ts.Declaration).some(
    ({ parent }) => ts.isCallExpression(parent) && isDropped(parent),
  );
}

function inspect(source: CheckedFile, chain: ChainSyntax): Finding | undefined {
  const index = chain.links.findIndex((link) => changesArray(source, link));
  if (index < 0) return undefined;
  const link = chain.links[index];
  if (isOnPurpose(source, chain, link, chain.links.slice(index + 1))) return undefined;
  if (!isUsedElsewhere(source, link.receiver, linkName(link) === "splice")) return undefined;

  const array = quotePlace(link.receiver) ?? "the array";
  return {
    ...nameSpan(link, source.file),
    message: `${quoteLink(link)} ${VERBS[linkName(link)] ?? "overwrites"} ${array} itself, not a copy, so the other code that uses it sees the change.`,
    fix: isReliedOn(source, link) ? undefined : copyFirst(source, link),
  };
}

export const mutatesSource: Rule = {
  name: "mutates-source",
  lesson: "hidden-mutation",
  find: (context) => context.chains.flatMap((chain) => inspect(context, chain) ?? []),
};
