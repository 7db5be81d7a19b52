import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { isAny, typeText } from "@/lib/compiler/chains/type-text";
import type { Problem } from "@/lib/model/analysis";
import type { Checked } from "@/lib/compiler/project/project";
import { abbreviate, contains } from "@/lib/model/text";
import { isSameType } from "./same-type";

/** The calls of one of the check kit's functions under `root`, in source order. */
export function callsOf(name: string, root: ts.Node): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  (function visit(node: ts.Node): void {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === name)
      calls.push(node);
    ts.forEachChild(node, visit);
  })(root);
  return calls;
}

function quote(node: ts.Node): string {
  const shown = ts.isArrowFunction(node) ? node.body : node;
  return `\`${abbreviate(
    shown.getText().replace(/\s*\n\s*(\.)?/g, (_, dot?: string) => dot ?? " "),
    200,
  )}\``;
}

/** Why a `types(…)` block fails, if it does. */
export function judgeTypes(
  { checker, file }: Checked,
  block: ts.Node,
  problems: Problem[],
): string | undefined {
  const within = (node: ts.Node, problem: Problem): boolean => contains(spanOf(node, file), problem.start);
  const forbidden = callsOf("mustNotCompile", block);

  const stray = problems.find(
    (problem) => within(block, problem) && !forbidden.some((call) => within(call, problem)),
  );
  if (stray) {
    const line = file.text.split("\n")[stray.line - 1].trim();
    return `Expected \`${line}\` to compile, but found: ${stray.message}`;
  }
  for (const call of callsOf("expectType", block)) {
    const [value] = call.arguments;
    const written = call.typeArguments?.at(0);
    if (!value || !written) throw new Error("expectType needs a type argument and a value.");
    const [found, expected] = [checker.getTypeAtLocation(value), checker.getTypeFromTypeNode(written)];
    // An expected type that names the reader's own types is only as good as they are.
    if (isAny(expected) || !isSameType(checker, found, expected)) {
      const wanted = isAny(expected) ? written.getText() : typeText(checker, expected);
      return `Expected ${quote(value)} to have the type \`${wanted}\`, but found \`${typeText(checker, found)}\`.`;
    }
  }
  const accepted = forbidden.find((call) => !problems.some((problem) => within(call, problem)));
  return accepted && `Expected the compiler to reject ${quote(accepted.arguments[0])}, but it compiles.`;
}
