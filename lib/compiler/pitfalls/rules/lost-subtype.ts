import ts from "typescript";
import { isListed } from "@/lib/compiler/chains/find-chains";
import { createMemberComparer } from "@/lib/compiler/chains/members";
import { type ChainSyntax, linkName, type LinkSyntax } from "@/lib/compiler/chains/syntax";
import { declareThis } from "@/lib/compiler/pitfalls/fixes/declare-this";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { symbolOf } from "@/lib/compiler/flow/references";
import { isOwnCode, presentTypeOf, typeOf } from "@/lib/compiler/flow/types";
import { isDropped, isGivenType } from "@/lib/compiler/flow/usage";
import type { Finding, Rule } from "./rule";
import { nameSpan, quoteLink, quoteNames, quoteType } from "@/lib/compiler/flow/wording";

/**
 * Whether `base` is the type that declares the method, or a class above it. A class that returns itself
 * as one of its interfaces hides members on purpose, as a step builder does.
 */
function isOwnerOrAbove(source: CheckedFile, method: ts.Symbol, base: ts.Symbol): boolean {
  const owner = method.declarations?.at(0)?.parent;
  if (!owner || !(ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))) return false;
  const lineage = new Set([typeOf(source, owner).getSymbol()]);
  for (const symbol of lineage) {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Class)) continue;
    for (const type of source.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [])
      lineage.add(type.getSymbol());
  }
  return lineage.has(base);
}

/** A lone call whose result is unused is no chain, and a cast or an annotation says that the type is as meant. */
function isHarmless(source: CheckedFile, chain: ChainSyntax, link: LinkSyntax): boolean {
  if (ts.isAssertionExpression(link.node.parent)) return true;
  if (link.node !== chain.node) return false;
  if (isDropped(chain.node)) return !isListed(chain, source.file);
  const expected = isGivenType(source, chain.node) && source.checker.getContextualType(chain.node);
  return !!expected && source.checker.isTypeAssignableTo(typeOf(source, chain.node), expected);
}

export const lostSubtype: Rule = {
  name: "lost-subtype",
  lesson: "polymorphic-this",
  find(context) {
    const compareMembers = createMemberComparer(context.checker);

    function inspect(chain: ChainSyntax, link: LinkSyntax): Finding | undefined {
      const method = link.call && link.access && symbolOf(context, link.access);
      if (!link.call || !method || !isOwnCode(context, method)) return undefined;
      const before = presentTypeOf(context, link.receiver);
      const after = presentTypeOf(context, link.node);
      const base = after.getSymbol();
      if (!base || base === before.getSymbol() || after.isTypeParameter()) return undefined;
      if (!isOwnerOrAbove(context, method, base) || isHarmless(context, chain, link)) return undefined;

      const { lost } = compareMembers(before, after);
      if (lost.length === 0 || !returnsReceiver(behaviourOfCall(context, link.call))) return undefined;
      const subtype = before.isTypeParameter() ? context.checker.getApparentType(before) : before;
      // A member that the chain goes on to use is the loss that matters.
      const used = chain.links.map(linkName);
      lost.sort((a, b) => Number(used.includes(b)) - Number(used.includes(a)));
      return {
        ...nameSpan(link, context.file),
        message:
          `${quoteLink(link)} returns the same ${quoteType(context, subtype)} but is typed to return ` +
          `${quoteType(context, after)}, so the chain loses ${quoteNames(lost)}.`,
        fix: declareThis(context, method),
      };
    }

    return context.chains.flatMap((chain) => chain.links.flatMap((link) => inspect(chain, link) ?? []));
  },
};
