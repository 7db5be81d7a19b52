import ts from "typescript";
import { linkName, type LinkSyntax, operandsOf } from "@/lib/compiler/chains/syntax";
import { spanOf } from "@/lib/compiler/chains/positions";
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { CodeChange } from "@/lib/model/text";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { passedTypesOf } from "@/lib/compiler/flow/passed-types";
import { memberOf, unionParts } from "@/lib/compiler/flow/types";
import { nameSpan } from "@/lib/compiler/flow/wording";

/** Rewrites a mutating link so that it gives the same value and does not change the array. */
export function copyFirst(source: CheckedFile, link: LinkSyntax): CodeChange | undefined {
  const { checker, file, program } = source;
  const arrays = passedTypesOf(source, link.receiver).flatMap(unionParts);
  // A copy of a subclass is a plain array, or comes from a constructor that may expect other arguments.
  const isPlain = (type: ts.Type): boolean => {
    const declaration = checker.getApparentType(type).getSymbol()?.declarations?.at(0);
    return (
      checker.isTupleType(type) ||
      (!!declaration && program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
    );
  };
  if (!arrays.every(isPlain)) return undefined;
  const span = nameSpan(link, file);
  const name = linkName(link);
  const { twin } = builtInMethod("Array", name);
  if (twin && arrays.every((type) => memberOf(source, type, twin)))
    return { title: `Use ${twin}`, edits: [{ ...span, text: twin }] };

  // `splice` returns what it removes, as `slice` does. `toSpliced` would return what is left.
  const operands = operandsOf(link);
  if (name === "splice" && operands.length <= 2) {
    const [from, count] = operands;
    const slice = { ...span, text: "slice" };
    if (!count) return { title: "Use slice", edits: [slice] };
    if (ts.isNumericLiteral(from) && ts.isNumericLiteral(count)) {
      const end = String(Number(from.text) + Number(count.text));
      return { title: "Use slice", edits: [slice, { ...spanOf(count, file), text: end }] };
    }
  }
  return { title: "Copy it first", edits: [{ ...span, text: `slice().${name}` }] };
}
