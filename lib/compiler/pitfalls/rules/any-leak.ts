import ts from "typescript";
import { isListed } from "@/lib/compiler/chains/find-chains";
import { type ChainSyntax, isWriteTarget, linkName, unwrap } from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { isImplementation, isInlineFunction, returnedExpressions } from "@/lib/compiler/flow/tree";
import { typeOf } from "@/lib/compiler/flow/types";
import { isDropped, isGivenType } from "@/lib/compiler/flow/usage";
import { nameSpan, quoteLink } from "@/lib/compiler/flow/wording";
import type { Finding, Rule, RuleContext } from "./rule";
import { isInTest } from "./statements";

/** The standard library's other `any`s come from reflection, where nobody expects a type. */
const READS_DATA = ["JSON.parse", "Body.json"];
const DEEPEST_CAUSE = 4;

/**
 * What makes a call give `any`: a function that is declared to, or one call that reads outside data. There is none
 * when the `any` was written on a variable, field or parameter, or comes from a missing import.
 */
function causeOf(source: CheckedFile, expression: ts.Expression, depth = 0): ts.Node | undefined {
  let call = unwrap(expression);
  if (ts.isAwaitExpression(call)) call = unwrap(call.expression);
  if (!ts.isCallExpression(call) || depth > DEEPEST_CAUSE) return undefined;
  const causeIn = (node: ts.Node | undefined): ts.Node | undefined =>
    node && isImplementation(node)
      ? returnedExpressions(node)
          .map((value) => causeOf(source, value, depth + 1))
          .find(Boolean)
      : undefined;

  const builtIn = builtInOf(source, unwrap(call.expression));
  if (builtIn?.name === "then") return causeIn(call.arguments.find(isInlineFunction));
  if (builtIn) return READS_DATA.includes(`${builtIn.owner}.${builtIn.name}`) ? call : undefined;
  const declaration = source.checker.getResolvedSignature(call)?.declaration;
  if (!declaration?.type) return causeIn(declaration);
  // A callback's type is written on the parameter or the field that holds it.
  if (ts.isFunctionTypeNode(declaration)) return undefined;
  return /^(Promise<any>|any)$/.test(declaration.type.getText()) ? declaration : undefined;
}

/** At a chain's end, `any` matters only if there is a chain to speak of and the value goes on without a type. */
const escapes = (source: CheckedFile, chain: ChainSyntax): boolean =>
  isListed(chain, source.file) &&
  !isWriteTarget(chain.node) &&
  !isDropped(chain.node) &&
  !isGivenType(source, chain.node);

function inspect(source: CheckedFile, chain: ChainSyntax): [cause: ts.Node, Finding] | undefined {
  const { checker, file } = source;
  for (const [index, link] of chain.links.entries()) {
    const next = chain.links.at(index + 1);
    const type = typeOf(source, link.node);
    const passedOn = next?.awaits ? checker.getAwaitedType(type) : type;
    // The checker's stand-in after an error also prints as `any`, but is another type.
    if (passedOn !== checker.getAnyType() || isAny(typeOf(source, link.receiver))) continue;
    const cause = causeOf(source, link.node);
    if (!cause || (next ? isGivenType(source, link.node) : !escapes(source, chain))) continue;

    const verb = type === passedOn ? "returns" : "resolves to";
    const blinded =
      next && linkName(next) ? `${quoteLink(next)} or anything after it` : "what is done with the result";
    const message = `${quoteLink(link)} ${verb} \`any\`, so the compiler no longer checks ${blinded}.`;
    return [cause, { ...nameSpan(link, file), message }];
  }
  return undefined;
}

const isUncheckedJavaScript = ({ file, program }: RuleContext): boolean =>
  /\.[cm]?jsx?$/.test(file.fileName) &&
  !program.getCompilerOptions().checkJs &&
  !file.text.includes("@ts-check");

export const anyLeak: Rule = {
  name: "any-leak",
  lesson: "deep-types",
  find(context) {
    if (isUncheckedJavaScript(context)) return [];
    const byCause = new Map<ts.Node, Finding>();
    for (const chain of context.chains) {
      const found = inspect(context, chain);
      if (found && !isInTest(chain.node) && !byCause.has(found[0])) byCause.set(...found);
    }
    return [...byCause.values()];
  },
};
