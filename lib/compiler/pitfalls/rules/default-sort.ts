import ts from "typescript";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { type BuiltInCall, builtInCalls } from "@/lib/compiler/flow/method-calls";
import { passedTypesOf } from "@/lib/compiler/flow/passed-types";
import { unionParts } from "@/lib/compiler/flow/types";
import { nameSpan, quoteLink } from "@/lib/compiler/flow/wording";
import { namesThatCall } from "@/lib/model/built-in-methods";
import type { Finding, Rule } from "./rule";

function inspect(source: CheckedFile, { link, call, owner }: BuiltInCall): Finding | undefined {
  // A typed array sorts by value.
  if (call.arguments.length > 0 || !/^(Readonly)?Array$/.test(owner)) return undefined;
  const items = new Set(passedTypesOf(source, link.receiver).map((type) => type.getNumberIndexType()));
  const [item] = items.size === 1 ? items : [];
  const isAll = (flags: ts.TypeFlags, type = item): boolean =>
    !!type && unionParts(type).every((part) => part.flags & flags);
  const { NumberLike, BigIntLike } = ts.TypeFlags;
  if (!item || !isAll(NumberLike | BigIntLike, source.checker.getNonNullableType(item))) return undefined;

  const comparator = isAll(NumberLike) ? "a - b" : isAll(BigIntLike) ? "Number(a - b)" : undefined;
  const at = call.end - 1;
  return {
    ...nameSpan(link, source.file),
    message: `${quoteLink(link)} with no comparator compares numbers as text, so 100 comes before 20.`,
    fix:
      comparator === undefined
        ? undefined
        : {
            title: "Compare them as numbers",
            edits: [{ start: at, end: at, text: `(a, b) => ${comparator}` }],
          },
  };
}

export const defaultSort: Rule = {
  name: "default-sort",
  lesson: "array-chains",
  find: (context) =>
    builtInCalls(context, namesThatCall("comparator")).flatMap((found) => inspect(context, found) ?? []),
};
