import ts from "typescript";
import { INDENT, indentAt } from "@/lib/compiler/chains/indentation";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { referencesTo } from "@/lib/compiler/flow/references";
import { isInside } from "@/lib/compiler/flow/tree";
import type { CodeChange } from "@/lib/model/text";

/** Turns `const app = new Hono(); app.get(…);` into one chain, if nothing stands between the two statements. */
export function chainOntoDeclaration(
  source: CheckedFile,
  variable: ts.VariableDeclaration,
  head: ts.Identifier,
  chain: ts.Expression,
): CodeChange | undefined {
  const { file } = source;
  const value = variable.initializer;
  if (!value || !(ts.isCallExpression(value) || (ts.isNewExpression(value) && value.arguments)))
    return undefined;
  if (!ts.isExpressionStatement(chain.parent) || !/^;?\s*$/.test(file.text.slice(value.end, head.getStart())))
    return undefined;
  if (referencesTo(source, variable).some((use) => use !== head && isInside(use, chain))) return undefined;
  const breaksLine = /^\s*\n/.test(file.text.slice(head.end, chain.end));
  const text = breaksLine ? "" : `\n${indentAt(file, variable.getStart())}${INDENT}`;
  return { title: "Chain it onto the declaration", edits: [{ start: value.end, end: head.end, text }] };
}
