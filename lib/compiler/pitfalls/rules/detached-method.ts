import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { keepReceiver } from "@/lib/compiler/pitfalls/fixes/keep-receiver";
import { isCalledBare, losesReceiver } from "@/lib/compiler/flow/callbacks";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { placeOf } from "@/lib/compiler/flow/references";
import { allNodes } from "@/lib/compiler/flow/tree";
import { isCallable, memberOf, typeOf } from "@/lib/compiler/flow/types";
import { memberNeedsReceiver, needsReceiver } from "@/lib/compiler/flow/uses-this";
import type { Finding, Rule } from "./rule";
import { quote, quotePlace } from "@/lib/compiler/flow/wording";

const describe = (method: string, owner: ts.Expression | undefined): string =>
  `${quote(method)} uses \`this\`, but here it is taken away from ${(owner && quotePlace(owner)) ?? "its object"}, so it will be called without it.`;

function inspectAccess(source: CheckedFile, access: ts.PropertyAccessExpression): Finding | undefined {
  const { parent } = access;
  if (ts.isPropertyAccessExpression(parent) || (ts.isCallExpression(parent) && parent.expression === access))
    return undefined;
  if (!isCallable(typeOf(source, access)) || placeOf(access)?.path.includes("prototype")) return undefined;
  if (!needsReceiver(source, access) || !losesReceiver(source, access)) return undefined;
  return {
    ...spanOf(access.name, source.file),
    message: describe(access.name.text, access.expression),
    fix: keepReceiver(source, access),
  };
}

function inspectBinding(source: CheckedFile, element: ts.BindingElement): Finding | undefined {
  const name = element.propertyName ?? element.name;
  if (!ts.isObjectBindingPattern(element.parent) || element.dotDotDotToken || !ts.isIdentifier(name))
    return undefined;
  const member = memberOf(source, typeOf(source, element.parent), name.text);
  const owner = element.parent.parent.initializer;
  if (!member || !memberNeedsReceiver(source, member) || !isCalledBare(source, element, owner))
    return undefined;
  return { ...spanOf(name, source.file), message: describe(name.text, owner) };
}

export const detachedMethod: Rule = {
  name: "detached-method",
  lesson: "broken-conventions",
  find: (context) =>
    allNodes(context).flatMap((node) => {
      if (ts.isPropertyAccessExpression(node)) return inspectAccess(context, node) ?? [];
      return (ts.isBindingElement(node) && inspectBinding(context, node)) || [];
    }),
};
