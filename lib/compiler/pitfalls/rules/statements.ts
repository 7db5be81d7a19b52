// Signs that a statement is as its author meant it.
import ts from "typescript";
import { isWrapper } from "@/lib/compiler/chains/syntax";
import { placeText } from "@/lib/compiler/flow/references";
import type { RuleContext } from "./rule";

/** Code that the compiler rejects, or is expected to, has a nearer problem than its result. */
export function isRejected({ program, file }: RuleContext, node: ts.Node): boolean {
  const start = node.getStart(file);
  if (file.text.slice(node.pos, start).includes("@ts-expect-error")) return true;
  const errors = program.getSemanticDiagnostics(file);
  return errors.some((error) => error.start !== undefined && start <= error.start && error.start < node.end);
}

/** `x satisfies T;` is there for the compiler to check. */
export function isTypeTest(expression: ts.Expression): boolean {
  for (let node = expression.parent; isWrapper(node) || ts.isAwaitExpression(node); node = node.parent)
    if (ts.isSatisfiesExpression(node)) return true;
  return false;
}

/** In a test, a value is often dropped or left untyped on purpose, to see that the code compiles or what it holds. */
export const isInTest = (node: ts.Node): boolean =>
  !!ts.findAncestor(
    node,
    (outer) => ts.isCallExpression(outer) && /^(test|it)(\.\w+)?$/.test(placeText(outer.expression) ?? ""),
  );
