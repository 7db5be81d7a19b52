import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import {
  allNodes,
  alternatives,
  hasModifier,
  type Implementation,
  isImplementation,
  returnedExpressions,
} from "@/lib/compiler/flow/tree";
import { isOwnCode, isThenable, typeOf, unionParts } from "@/lib/compiler/flow/types";
import type { Finding, Rule } from "./rule";
import { quote, quoteType } from "@/lib/compiler/flow/wording";

/** The thenables of the standard library and of packages stand for work that has already begun. */
function isOwnThenable(source: CheckedFile, type: ts.Type): boolean {
  if (!isThenable(source, type)) return false;
  const members = source.checker.getPropertiesOfType(source.checker.getApparentType(type));
  const isPromise = ["catch", "finally", "__@toStringTag"].every((required) =>
    members.some(({ name }) => name.startsWith(required)),
  );
  return !isPromise && members.some((member) => isOwnCode(source, member));
}

function inspect(
  source: CheckedFile,
  asyncFunction: Implementation,
  returned: ts.Expression,
): Finding | undefined {
  const thenable = alternatives(returned)
    .flatMap((value) => unionParts(typeOf(source, value)))
    .find((type) => isOwnThenable(source, type));
  if (!thenable) return undefined;
  const name = ts.getNameOfDeclaration(asyncFunction);
  const subject = name ? quote(name.getText(source.file)) : "This function";
  const type = source.checker.getApparentType(thenable);
  const isNamed =
    (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) || type.aliasSymbol;
  const object = isNamed ? `this ${quoteType(source, type)}` : "this object";
  return {
    ...spanOf(returned, source.file),
    message: `${subject} is async, so returning ${object} calls its \`then\` method. The caller gets the result of running it, not the object.`,
  };
}

export const returnedThenable: Rule = {
  name: "returned-thenable",
  lesson: "broken-conventions",
  find: (context) =>
    allNodes(context)
      .filter(isImplementation)
      .filter((node) => hasModifier(node, ts.ModifierFlags.Async))
      .flatMap((node) => returnedExpressions(node).flatMap((value) => inspect(context, node, value) ?? [])),
};
