import { isListed } from "@/lib/compiler/chains/find-chains";
import { type ChainSyntax, isWriteTarget, linkName } from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import type { Source } from "@/lib/compiler/flow/memo";
import { symbolOf } from "@/lib/compiler/flow/references";
import { typeOf } from "@/lib/compiler/flow/types";
import { isDropped, isGivenType } from "@/lib/compiler/flow/usage";
import type { Finding, Rule } from "./rule";
import { nameSpan, quoteLink } from "@/lib/compiler/flow/wording";

/** At a chain's end, `any` matters only if there is a chain to speak of and the value goes on without a type. */
const escapes = (source: Source, chain: ChainSyntax): boolean =>
  isListed(chain, source.file) &&
  !isWriteTarget(chain.node) &&
  !isDropped(chain.node) &&
  !isGivenType(source, chain.node);

function inspect(source: Source, chain: ChainSyntax): Finding | undefined {
  const { checker, file } = source;
  for (const [index, link] of chain.links.entries()) {
    const next = chain.links.at(index + 1);
    const type = typeOf(source, link.node);
    const passedOn = next?.awaits ? checker.getAwaitedType(type) : type;
    // The checker's stand-in after an error also prints as `any`, but is another type.
    if (passedOn !== checker.getAnyType() || isAny(typeOf(source, link.receiver)) || !linkName(link))
      continue;
    // JavaScript has no types to lose, unless it is checked.
    if (
      file.fileName.endsWith(".js") &&
      symbolOf(source, link.access ?? link.node)?.declarations?.[0].getSourceFile() === file
    )
      continue;
    if (next ? isGivenType(source, link.node) : !escapes(source, chain)) continue;

    const verb = type !== passedOn ? "resolves to" : link.call ? "returns" : "is";
    const blinded =
      next && linkName(next) ? `${quoteLink(next)} or anything after it` : "what is done with the result";
    return {
      ...nameSpan(link, file),
      message: `${quoteLink(link)} ${verb} \`any\`, so the compiler no longer checks ${blinded}.`,
    };
  }
  return undefined;
}

export const anyLeak: Rule = {
  name: "any-leak",
  lesson: "deep-types",
  find: (context) => context.chains.flatMap((chain) => inspect(context, chain) ?? []),
};
