import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { unwrap } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { pauses } from "@/lib/compiler/flow/tree";
import { typeOf } from "@/lib/compiler/flow/types";
import type { CodeChange } from "@/lib/model/text";

/** The `n` of `Array(n)` or `new Array(n)`. */
export function lengthOf(expression: ts.Expression): ts.Expression | undefined {
  const made = unwrap(expression);
  if (!ts.isCallExpression(made) && !ts.isNewExpression(made)) return undefined;
  return made.expression.getText() === "Array" && made.arguments?.length === 1
    ? made.arguments[0]
    : undefined;
}

/** Turns `Array(n).fill([])` into `Array.from({ length: n }, () => [])`. */
export function fillEach(
  source: CheckedFile,
  array: ts.Expression,
  call: ts.CallExpression,
): CodeChange | undefined {
  const length = lengthOf(array);
  const [value, ...range] = call.arguments;
  if (!length || range.length > 0 || pauses(value)) return undefined;
  if (!(typeOf(source, length).flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Any))) return undefined;
  const itemType = (unwrap(array) as ts.CallExpression | ts.NewExpression).typeArguments?.at(0);
  const item = value.getText().startsWith("{") ? `(${value.getText()})` : value.getText();
  const text = `Array.from({ length: ${length.getText()} }, ()${itemType ? `: ${itemType.getText()}` : ""} => ${item})`;
  return { title: "Make one for each slot", edits: [{ ...spanOf(call, source.file), text }] };
}
