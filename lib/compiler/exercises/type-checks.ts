import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { isAny, typeText } from "@/lib/compiler/chains/type-text";
import type { Problem } from "@/lib/model/analysis";
import type { Checked } from "@/lib/compiler/project/project";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import { isAccess } from "@/lib/compiler/chains/syntax";
import { descendants, isInside } from "@/lib/compiler/flow/tree";
import { chainFault, escapeFault } from "./code-checks";
import { abbreviate, applyEdits, contains, type Span } from "@/lib/model/text";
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

/** Code as the learner would write it: a constant of the checks, which they never see, is replaced by its value. */
function spellOut(checker: ts.TypeChecker, root: ts.Node): string {
  const start = root.getStart();
  const edits = descendants(root).flatMap((node) => {
    const declared = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
    const isHidden = declared && declared.getSourceFile() === root.getSourceFile() && declared.end <= start;
    const value = isHidden && ts.isVariableDeclaration(declared) && declared.initializer;
    if (!value) return [];
    const text =
      ts.isLeftHandSideExpression(value) || !isAccess(node.parent)
        ? spellOut(checker, value)
        : `(${spellOut(checker, value)})`;
    return { start: node.getStart() - start, end: node.end - start, text };
  });
  // Inside a callback, an assertion stands for the value that it is about.
  const assertions = callsOf("expectType", root).flatMap(({ arguments: [value], ...call }) => [
    { start: call.expression.getStart() - start, end: value.getStart() - start, text: "" },
    { start: value.end - start, end: call.end - start, text: "" },
  ]);
  const isKept = (edit: Span): boolean =>
    !assertions.some((cut) => cut.start <= edit.start && edit.end <= cut.end);
  return applyEdits(root.getText(), [...edits.filter(isKept), ...assertions]);
}

function quote(checker: ts.TypeChecker, node: ts.Node): string {
  const code = spellOut(checker, ts.isArrowFunction(node) ? node.body : node);
  return `\`${abbreviate(
    code.replace(/\s*\n\s*(\.)?/g, (_, dot?: string) => dot ?? " "),
    240,
  )}\``;
}

/** The learner's own kind of code around an error, without the `expectType` or the declaration that holds it. */
function subjectOf(file: ts.SourceFile, block: ts.Node, { start }: Problem): ts.Node {
  const node = nodeAt(file, start);
  const assertion = callsOf("expectType", block).find((call) => isInside(node, call));
  if (assertion) return assertion.arguments[0];
  const statement =
    ts.findAncestor(node, (one) => ts.isBlock(one.parent) && one.parent.parent.parent === block) ?? node;
  if (ts.isExpressionStatement(statement)) return statement.expression;
  const variable = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : undefined;
  return (!variable?.type && variable?.initializer) || statement;
}

const isHiddenAlias = ({ aliasSymbol }: ts.Type, checks: ts.SourceFile): boolean =>
  aliasSymbol?.declarations?.[0].getSourceFile() === checks;

/** Why a `types(…)` block fails, if it does. */
export function judgeTypes(
  { checker, file }: Checked,
  block: ts.Node,
  problems: Problem[],
  answer: ts.SourceFile,
): string | undefined {
  const within = (node: ts.Node, problem: Problem): boolean => contains(spanOf(node, file), problem.start);
  const forbidden = callsOf("mustNotCompile", block);

  const stray = problems.find(
    (problem) => within(block, problem) && !forbidden.some((call) => within(call, problem)),
  );
  if (stray)
    return `Expected ${quote(checker, subjectOf(file, block, stray))} to compile, but found: ${stray.message}`;
  for (const {
    arguments: [name, calls],
  } of callsOf("expectChain", block)) {
    const fault = chainFault(answer, (name as ts.StringLiteral).text, Number(calls.getText()));
    if (fault) return fault;
  }
  const forbiddenEscapes = callsOf("expectWithout", block).flatMap((call) => [...call.arguments]);
  const escape = escapeFault(
    answer,
    forbiddenEscapes.filter(ts.isStringLiteral).map(({ text }) => text),
  );
  if (escape) return escape;
  for (const call of callsOf("expectType", block)) {
    const [value] = call.arguments;
    const written = call.typeArguments?.at(0);
    if (!value || !written) throw new Error("expectType needs a type argument and a value.");
    const [found, expected] = [checker.getTypeAtLocation(value), checker.getTypeFromTypeNode(written)];
    // An expected type that names the reader's own types is only as good as they are.
    if (isAny(expected) || !isSameType(checker, found, expected)) {
      const wanted = isAny(expected)
        ? written.getText()
        : typeText(
            checker,
            expected,
            isHiddenAlias(expected, file) ? ts.NodeBuilderFlags.InTypeAlias : undefined,
          );
      return `Expected ${quote(checker, value)} to have the type \`${wanted}\`, but found \`${typeText(checker, found)}\`.`;
    }
  }
  const accepted = forbidden.find((call) => !problems.some((problem) => within(call, problem)));
  return (
    accepted && `Expected the compiler to reject ${quote(checker, accepted.arguments[0])}, but it compiles.`
  );
}
