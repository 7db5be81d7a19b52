import ts from "typescript";
import { type LinkSyntax, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { passedTypesOf } from "@/lib/compiler/flow/passed-types";
import {
  isCallable,
  isPrimitive,
  isThenable,
  isVoid,
  presentTypeOf,
  typeOf,
  unionParts,
} from "@/lib/compiler/flow/types";
import { nameSpan, quote, quoteLink } from "@/lib/compiler/flow/wording";
import { deferCall } from "@/lib/compiler/pitfalls/fixes/defer-call";
import { callbackPlaces } from "@/lib/model/built-in-methods";
import type { Finding, Rule } from "./rule";

const isNoFunction = (source: CheckedFile, type: ts.Type): boolean =>
  unionParts(type).every(
    (part) =>
      isPrimitive(part) ||
      source.checker.isArrayType(part) ||
      (isThenable(source, part) && !isCallable(part)),
  );

function takesOnlyFunction(source: CheckedFile, access: ts.Expression, index: number): boolean {
  const method = builtInOf(source, access)?.method;
  if (method?.calls) return method.calls !== "replacer" && callbackPlaces(method).includes(index);
  const { checker } = source;
  const overloads = presentTypeOf(source, access).getCallSignatures();
  return (
    overloads.length > 0 &&
    overloads.every(({ parameters }) => {
      const parameter = parameters.at(index);
      const type = parameter && checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
      return !!type && unionParts(type).every(isCallable);
    })
  );
}

function inspect(source: CheckedFile, link: LinkSyntax): Finding | undefined {
  const { access, call } = link;
  if (!access || !call || !ts.isCallExpression(call)) return undefined;
  const given = call.arguments.find(
    (argument, index) =>
      ts.isCallExpression(unwrap(argument)) &&
      isNoFunction(source, typeOf(source, argument)) &&
      takesOnlyFunction(source, access, index),
  );
  if (!given) return undefined;
  const isPromise = builtInOf(source, access)?.owner === "Promise";
  // An unknown object's `then` or `catch` may take a value, as Zod's `catch` does.
  const result = typeOf(source, given);
  if (passedTypesOf(source, link.receiver).length === 0 && !isVoid(result) && !isThenable(source, result))
    return undefined;
  return {
    ...nameSpan(link, source.file),
    message:
      `${quote(given.getText())} runs at once, and ${quoteLink(link)} gets its result where a function belongs.` +
      (isPromise ? " A promise ignores an argument that is not a function." : ""),
    fix: isPromise ? deferCall(given) : undefined,
  };
}

export const notACallback: Rule = {
  name: "not-a-callback",
  lesson: "async-chains",
  find: (context) =>
    context.chains.flatMap(({ links }) => links.flatMap((link) => inspect(context, link) ?? [])),
};
