import ts from "typescript";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { spanOf } from "@/lib/compiler/chains/positions";
import { linkName, type LinkSyntax, operandsOf } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { mayBeOpened } from "@/lib/compiler/flow/opening";
import { symbolOf } from "@/lib/compiler/flow/references";
import { isThenable, memberOf, presentTypeOf, returnTypeOf, unionParts } from "@/lib/compiler/flow/types";
import { nameSpan } from "@/lib/compiler/flow/wording";
import type { Finding, Rule } from "./rule";

/** A result is whatever has `andThen`, as neverthrow's does. */
function inspectResult(source: CheckedFile, link: LinkSyntax): Finding | undefined {
  const isResult = (type: ts.Type): boolean =>
    unionParts(type).every((part) => memberOf(source, part, "andThen"));
  const outer = presentTypeOf(source, link.receiver);
  const inner = isResult(outer) && returnTypeOf(source, operandsOf(link).at(0));
  if (!inner || !isResult(inner) || mayBeOpened(source, link.node, isResult)) return undefined;
  const span = nameSpan(link, source.file);
  const becomesAsync = isThenable(source, inner) && !isThenable(source, outer);
  return {
    ...span,
    message:
      "The callback of `map` returns a result, so this is a result inside a result. Nothing opens the inner one, so its error counts as a success. Use `andThen`.",
    lesson: "result-chains",
    fix: becomesAsync ? undefined : { title: "Use andThen", edits: [{ ...span, text: "andThen" }] },
  };
}

function inspectPipe(source: CheckedFile, link: LinkSyntax): Finding[] {
  const library = libraryOf(link.access && symbolOf(source, link.access));
  const { ending, nestedWarning } = library?.steps ?? {};
  if (!ending || !nestedWarning) return [];
  const isStream = (type: ts.Type): boolean => libraryOf(memberOf(source, type, ending.method)) === library;
  return operandsOf(link).flatMap((stage) => {
    if (!ts.isCallExpression(stage)) return [];
    const operator = symbolOf(source, stage.expression);
    const inner =
      operator?.name === "map" &&
      libraryOf(operator) === library &&
      returnTypeOf(source, stage.arguments.at(0));
    if (!inner || !isStream(inner) || mayBeOpened(source, stage, isStream)) return [];
    // Which operator should take its place depends on what should happen to streams that overlap.
    return { ...spanOf(stage.expression, source.file), message: nestedWarning };
  });
}

export const nestedWrapper: Rule = {
  name: "nested-wrapper",
  lesson: "inner-streams",
  find: (context) =>
    context.chains
      .flatMap(({ links }) => links)
      .flatMap((link) => {
        if (linkName(link) === "pipe") return inspectPipe(context, link);
        return (linkName(link) === "map" && inspectResult(context, link)) || [];
      }),
};
