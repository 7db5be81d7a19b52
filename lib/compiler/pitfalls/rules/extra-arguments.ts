import ts from "typescript";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { spanOf } from "@/lib/compiler/chains/positions";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { type BuiltInCall, builtInCalls, isListMethod } from "@/lib/compiler/flow/method-calls";
import { placeOf, referencesTo, symbolOf } from "@/lib/compiler/flow/references";
import { isImplementation } from "@/lib/compiler/flow/tree";
import { typeOf } from "@/lib/compiler/flow/types";
import { valueParameters } from "@/lib/compiler/flow/variables";
import { nameSpan, quote, quoteLink } from "@/lib/compiler/flow/wording";
import { namesThatCall } from "@/lib/model/built-in-methods";
import type { Finding, Rule } from "./rule";

const MEANS_INDEX = /^_|^([ijkn]|ix|pos|position|key|nth|rank|row|order)$|index|idx/i;

/** The optional parameter that will take the index, if it means something else. */
function misreadParameter(source: CheckedFile, callback: ts.Expression): string | undefined {
  for (const { declaration } of typeOf(source, callback).getCallSignatures()) {
    const second = declaration && !ts.isJSDocSignature(declaration) && valueParameters(declaration).at(1);
    if (!second || !ts.isIdentifier(second.name) || MEANS_INDEX.test(second.name.text)) continue;
    const isOptional =
      second.questionToken ||
      second.initializer ||
      ts.getJSDocParameterTags(second).some((tag) => tag.isBracketed);
    const isUnused =
      isImplementation(declaration) &&
      declaration.getSourceFile() === source.file &&
      referencesTo(source, second).length === 0;
    if (isOptional && !isUnused) return second.name.text;
  }
  return undefined;
}

function inspect(source: CheckedFile, found: BuiltInCall): Finding | undefined {
  const { link, call, name, owner } = found;
  const isFrom = name === "from" && owner === "ArrayConstructor";
  const callback = isFrom ? call.arguments.at(1) : isListMethod(found) && call.arguments.at(0);
  const place = callback && placeOf(callback);
  if (!callback || !place || libraryOf(symbolOf(source, callback))?.ignoresIndex) return undefined;
  const parameter = misreadParameter(source, callback);
  if (!parameter) return undefined;

  const [text, item] = [callback.getText(), place.path[0] === "item" ? "each" : "item"];
  return {
    ...nameSpan(link, source.file),
    message: `${quoteLink(link)} also passes each item's index, and ${quote(text)} takes it as its ${quote(parameter)}.`,
    fix: {
      title: "Pass only the item",
      edits: [{ ...spanOf(callback, source.file), text: `(${item}) => ${text}(${item})` }],
    },
  };
}

export const extraArguments: Rule = {
  name: "extra-arguments",
  lesson: "narrowing-in-chains",
  find: (context) =>
    builtInCalls(context, namesThatCall("mapper", "predicate", "visitor")).flatMap(
      (found) => inspect(context, found) ?? [],
    ),
};
