import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import { type BuiltInCall, builtInCalls } from "@/lib/compiler/flow/method-calls";
import { descendants } from "@/lib/compiler/flow/tree";
import { presentTypeOf, typeOf } from "@/lib/compiler/flow/types";
import { nameSpan } from "@/lib/compiler/flow/wording";
import type { Finding, Rule, RuleContext } from "./rule";

const NAMES_NULL = /'[^']*\b(null|undefined)\b[^']*'/;

/** An error in a later link's arguments that is about one of the items, and not about some other missing value. */
function hasNullError(context: RuleContext, { following }: BuiltInCall, item: ts.Type): boolean {
  const isAboutItem = (node: ts.Node): boolean =>
    typeOf(context, node) === item || typeOf(context, node).getCallSignatures().length > 0;
  return context.program
    .getSemanticDiagnostics(context.file)
    .some(({ start = 0, length = 0, messageText }) => {
      if (!NAMES_NULL.test(ts.flattenDiagnosticMessageText(messageText, " "))) return false;
      const isAtFault = (node: ts.Node): boolean => node.getStart() === start && node.end === start + length;
      const isBinding = (node: ts.Node): boolean => ts.isBindingElement(node) && isAboutItem(node.parent);
      return following.some(({ node, receiver }) => {
        if (isAtFault(receiver)) return typeOf(context, receiver) === item;
        const inside = ts.isCallExpression(node)
          ? node.arguments.flatMap((argument) => descendants(argument))
          : [];
        return inside.some((part) => isAtFault(part) && (isAboutItem(part) || isBinding(part.parent)));
      });
    });
}

function inspect(context: RuleContext, found: BuiltInCall): Finding | undefined {
  const { link, call, owner } = found;
  const [test] = call.arguments;
  if (!test || !ts.isIdentifier(test) || builtInOf(context, test)?.name !== "Boolean") return undefined;
  const result = presentTypeOf(context, call);
  const item = owner.endsWith("Array")
    ? result.getNumberIndexType()
    : (result as ts.TypeReference).typeArguments?.[0];
  if (!item || item === context.checker.getNonNullableType(item) || !hasNullError(context, found, item))
    return undefined;

  const text = "(item): item is NonNullable<typeof item> => Boolean(item)";
  return {
    ...nameSpan(link, context.file),
    message:
      "`filter(Boolean)` drops the missing items when it runs, but the compiler does not know that. That is the cause of the error further on.",
    fix: /\.[cm]?tsx?$/.test(context.file.fileName)
      ? { title: "Use a test that narrows", edits: [{ ...spanOf(test, context.file), text }] }
      : undefined,
  };
}

export const booleanFilter: Rule = {
  name: "boolean-filter",
  lesson: "narrowing-in-chains",
  find: (context) => builtInCalls(context, ["filter"]).flatMap((found) => inspect(context, found) ?? []),
};
