import ts from "typescript";
import { startsLine } from "@/lib/compiler/chains/positions";
import {
  type ChainSyntax,
  isInvocation,
  linkName,
  type LinkSyntax,
  unwrap,
} from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import { returnThis } from "@/lib/compiler/pitfalls/fixes/return-this";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { isVoid, memberOf, typeOf } from "@/lib/compiler/flow/types";
import type { Finding, Rule } from "./rule";
import { nameSpan, quote, quoteLink, quotePlace } from "@/lib/compiler/flow/wording";

function describeVoid(head: ts.Expression, previous: LinkSyntax | undefined, awaited: boolean): string {
  const called = previous
    ? previous.call && quoteLink(previous)
    : ts.isCallExpression(head) && quotePlace(head.expression);
  if (called) return `${called} ${awaited ? "resolves to" : "returns"} \`void\``;
  return `${(previous ? quoteLink(previous) : quotePlace(head)) ?? "The value"} is \`void\``;
}

/** The checker can infer `void` for want of better: for a variable in JavaScript, or a member whose key has no type. */
function isGuess(source: CheckedFile, receiver: ts.Expression): boolean {
  const value = unwrap(receiver);
  if (ts.isIdentifier(value)) return /\.[cm]?jsx?$/.test(source.file.fileName);
  const callee = ts.isCallExpression(value) && unwrap(value.expression);
  return callee && ts.isElementAccessExpression(callee) && isAny(typeOf(source, callee.argumentExpression));
}

function inspect(source: CheckedFile, { head, links }: ChainSyntax, index: number): Finding | undefined {
  const link = links[index];
  const name = linkName(link);
  // A dot with no name yet is still being typed.
  if (!name || !isVoid(typeOf(source, link.receiver))) return undefined;
  if (isGuess(source, link.receiver)) return undefined;
  const previous = index > 0 ? links[index - 1] : undefined;
  const span = nameSpan(link, source.file);
  const cause = describeVoid(head, previous, link.awaits > 0);

  if ((name === "[]" || name === "()") && isInvocation(link.receiver) && startsLine(link, source.file)) {
    const { end } = link.receiver;
    return {
      ...span,
      message: `${cause}, and with no semicolon after it this line is read as its next link.`,
      fix: { title: "Add the semicolon", edits: [{ start: end, end, text: ";" }] },
    };
  }
  const wouldChain =
    previous && link.awaits === 0 && memberOf(source, typeOf(source, previous.receiver), name);
  return {
    ...span,
    message: `${cause}, so there is nothing to apply ${quote(name)} to.`,
    fix: wouldChain && previous.call && previous.access ? returnThis(source, previous.access) : undefined,
  };
}

export const voidLink: Rule = {
  name: "void-link",
  lesson: "return-this",
  find: (context) =>
    context.chains.flatMap((chain) =>
      chain.links.flatMap((_, index) => inspect(context, chain, index) ?? []),
    ),
};
