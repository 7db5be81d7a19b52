import ts from "typescript";
import { linkName, type LinkSyntax, operandsOf } from "@/lib/compiler/chains/syntax";
import { spanOf } from "@/lib/compiler/chains/positions";
import type { CodeChange } from "@/lib/model/text";
import { nameSpan } from "@/lib/compiler/flow/wording";

const COPYING_METHODS: Record<string, string> = { sort: "toSorted", reverse: "toReversed" };

/** Gives the chain the same value and leaves the array alone. */
export function copyFirst(file: ts.SourceFile, link: LinkSyntax): CodeChange {
  const span = nameSpan(link, file);
  const name = linkName(link);
  const copying = COPYING_METHODS[name];
  if (copying) return { title: `Use ${copying}`, edits: [{ ...span, text: copying }] };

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
