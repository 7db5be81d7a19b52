// What the rules about a dropped chain share.
import ts from "typescript";
import { isWrapper } from "@/lib/compiler/chains/syntax";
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
