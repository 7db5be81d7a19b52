import ts from "typescript";
import type { LinkSyntax } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { descendants, enclosingFunction, hasModifier, returnStatements } from "@/lib/compiler/flow/tree";
import { mayChangeMeanwhile } from "@/lib/compiler/flow/changes";
import { passedTypesOf } from "@/lib/compiler/flow/passed-types";
import { writesTo } from "@/lib/compiler/flow/references";
import type { CodeChange } from "@/lib/model/text";

/** Turns `list.forEach(async (item) => { … });` into a loop, where its body means the same there. */
export function useForOf(
  source: CheckedFile,
  { receiver }: LinkSyntax,
  call: ts.CallExpression,
): CodeChange | undefined {
  const [callback] = call.arguments;
  const owner = enclosingFunction(call);
  if (owner && !hasModifier(owner as ts.Declaration, ts.ModifierFlags.Async)) return undefined;
  if (!ts.isExpressionStatement(call.parent) || ts.isOptionalChain(call) || call.arguments.length > 1)
    return undefined;
  if (
    !ts.isArrowFunction(callback) ||
    callback.parameters.length !== 1 ||
    returnStatements(callback).length > 0
  )
    return undefined;
  const [item] = callback.parameters;
  const names = descendants(item.name)
    .filter(ts.isIdentifier)
    .map(({ text }) => text);
  const isShadowed = descendants(receiver).some((node) => ts.isIdentifier(node) && names.includes(node.text));
  const declaresVar = /\bvar\b/.test(callback.body.getText());
  if (item.initializer || item.dotDotDotToken || isShadowed || declaresVar) return undefined;
  const arrays = passedTypesOf(source, receiver);
  if (arrays.length === 0 || !arrays.every((type) => source.checker.isArrayLikeType(type))) return undefined;
  // `forEach` stops at the length that it began with, and the loop would go on to the items that are added.
  if (mayChangeMeanwhile(source, receiver, call)) return undefined;

  const keyword = writesTo(source, item).length > 0 ? "let" : "const";
  const body = ts.isBlock(callback.body) ? callback.body.getText() : `${callback.body.getText()};`;
  const text = `for (${keyword} ${item.name.getText()} of ${receiver.getText()}) ${body}`;
  return { title: "Use a for…of loop", edits: [{ start: call.getStart(), end: call.parent.end, text }] };
}
