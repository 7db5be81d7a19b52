import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { type BuiltInCall, builtInCalls } from "@/lib/compiler/flow/method-calls";
import { hasModifier } from "@/lib/compiler/flow/tree";
import { isThenable, typeOf, unionParts } from "@/lib/compiler/flow/types";
import { nameSpan, quoteLink } from "@/lib/compiler/flow/wording";
import { useForOf } from "@/lib/compiler/pitfalls/fixes/use-for-of";
import { namesThatCall } from "@/lib/model/built-in-methods";
import type { Finding, Rule } from "./rule";

function consequenceOf({ name, method }: BuiltInCall): string {
  if (name === "forEach")
    return "so the code after it runs before the calls have finished, and their errors are not caught. Use a `for…of` loop, or `Promise.all` with `map`.";
  if (method.calls === "comparator")
    return "and a promise is not a number, so nothing is reordered. Await the sort keys first.";
  return "and a promise always counts as true, so every item passes the test. Await the answers first, with `Promise.all` and `map`.";
}

function inspect(source: CheckedFile, found: BuiltInCall): Finding | undefined {
  const { link, call, name } = found;
  const [callback] = call.arguments;
  const [signature] = callback ? typeOf(source, unwrap(callback)).getCallSignatures() : [];
  if (!signature || !unionParts(signature.getReturnType()).every((part) => isThenable(source, part)))
    return undefined;
  // `forEach((job) => job.start())` happens to return a promise. Only `async` shows that waiting was meant.
  const { declaration } = signature;
  if (name === "forEach" && !(declaration && hasModifier(declaration, ts.ModifierFlags.Async)))
    return undefined;
  return {
    ...nameSpan(link, source.file),
    message: `${quoteLink(link)} does not wait for an async callback, ${consequenceOf(found)}`,
    fix: name === "forEach" ? useForOf(source, link, call) : undefined,
  };
}

export const asyncCallback: Rule = {
  name: "async-callback",
  lesson: "narrowing-in-chains",
  find: (context) =>
    builtInCalls(context, namesThatCall("predicate", "comparator", "visitor")).flatMap(
      (found) => inspect(context, found) ?? [],
    ),
};
