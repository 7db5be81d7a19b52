import ts from "typescript";
import { linkName, type LinkSyntax, operandsOf } from "@/lib/compiler/chains/syntax";
import { spanOf } from "@/lib/compiler/chains/positions";
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { CodeChange } from "@/lib/model/text";
import { nameSpan } from "@/lib/compiler/flow/wording";

/** Rewrites a mutating link so that it gives the same value and does not change the array. */
export function copyFirst(file: ts.SourceFile, link: LinkSyntax): CodeChange {
  const span = nameSpan(link, file);
  const name = linkName(link);
  const { twin } = builtInMethod("Array", name);
  if (twin) return { title: `Use ${twin}`, edits: [{ ...span, text: twin }] };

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
