import ts from "typescript";
import { INDENT, indentAt } from "@/lib/compiler/chains/indentation";
import { linkSpan, spanOf } from "@/lib/compiler/chains/positions";
import { isAccess, isInvocation, readChain, readThroughAwaits, unwrap } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { referencesTo } from "@/lib/compiler/flow/references";
import { allNodes, isConst } from "@/lib/compiler/flow/tree";
import { LIMITS } from "@/lib/model/limits";
import { type CodeChange, contains } from "@/lib/model/text";
import { hoistingPoint, statementsAround } from "./hoisting";
import { commentsIn, reindent } from "./source-text";
import { isSplitName } from "./step-names";

/** `const a = value;`, whose one use starts a chain in the next statement. */
interface HandOver {
  statement: ts.Statement;
  value: ts.Expression;
  use: ts.Expression;
  /** The whole of that chain. */
  chain: ts.Expression;
  next: ts.Statement;
  /** Whether Split could have written the statement. */
  isFromSplit: boolean;
}

const isAppliedTo = (node: ts.Node): boolean =>
  (isAccess(node.parent) || ts.isCallExpression(node.parent)) && node.parent.expression === node;

function handOverAt(
  source: CheckedFile,
  statements: readonly ts.Statement[],
  at: number,
): HandOver | undefined {
  const [statement, next] = [statements[at], statements[at + 1]];
  if (!next || !statement || !ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [variable, ...others] = statement.declarationList.declarations;
  const value = variable.initializer;
  if (!value || others.length > 0 || variable.type || !isConst(variable)) return undefined;
  // Data and functions are what a chain starts from, and keep their names.
  const { inner } = readThroughAwaits(value);
  if (!isInvocation(inner) && !isAccess(inner) && !ts.isNewExpression(inner)) return undefined;
  const [use, ...otherUses] = referencesTo(source, variable);
  if (!use || otherUses.length > 0 || !isAppliedTo(use)) return undefined;
  // `const add = list.push; add(1)` has no `this`, and joined it would have one.
  if (isInvocation(use.parent) && isAccess(unwrap(value))) return undefined;
  let chain = use;
  while (isAppliedTo(chain)) chain = chain.parent as ts.Expression;
  if (hoistingPoint(source, chain) !== next) return undefined;
  // Split leaves no blank line after a statement that it makes.
  const isFromSplit = isSplitName(variable.name.getText(), value) && !/^.*\n\s*\n/.test(next.getFullText());
  return { statement, value, use, chain, next, isFromSplit };
}

function needsParentheses({ value, use }: HandOver): boolean {
  if (ts.isOptionalChain(value)) return !ts.isOptionalChain(use.parent);
  if (ts.isNewExpression(value)) return !value.arguments;
  return !ts.isLeftHandSideExpression(value) || /^([{\d.]|function|class|async)/.test(value.getText());
}

function join(file: ts.SourceFile, run: HandOver[]): CodeChange | undefined {
  const [first, last] = [run[0], run[run.length - 1]];
  const start = first.statement.getStart(file);
  const indent = indentAt(file, start) + INDENT;
  const slice = (from: number, to: number): string => file.text.slice(from, to);
  let gap = "";
  let count = 0;

  /** The links of a chain, one a line. Comments wait for the next link that starts a line. */
  function linksOf(chain: ts.Expression, from: number): string {
    let text = "";
    for (const link of readChain(chain).links.filter(({ node }) => node.end > from)) {
      const span = linkSpan(link, file);
      const code = reindent(slice(span.start, span.end), indentAt(file, span.start), indent);
      count++;
      gap += slice(link.receiver.end, span.start);
      if (!/^\??\.[^([]/.test(code)) text += code;
      else {
        const { trailing, leading } = commentsIn(gap);
        text += trailing + [...leading, code].map((line) => `\n${indent}${line}`).join("");
        gap = "";
      }
    }
    return text;
  }

  const { links } = readChain(first.value);
  const isPlain = links.every(({ receiver }, at) => at === 0 || receiver === links[at - 1].node);
  const opening = (isPlain && links.find(({ call }) => call)?.receiver) || first.value;
  let text = opening.getText(file) + (opening === first.value ? "" : linksOf(first.value, opening.end));
  for (const [at, handOver] of run.entries()) {
    const { value, use, chain, next } = handOver;
    if (needsParentheses(handOver)) text = `(${text})`;
    gap += slice(value.end, next.getStart(file));
    text += (ts.isCallExpression(use.parent) ? slice(use.end, use.parent.end) : "") + linksOf(chain, use.end);
    const around = run.at(at + 1)?.value;
    if (around)
      text = slice(around.getStart(file), chain.getStart(file)) + text + slice(chain.end, around.end);
  }
  text = slice(last.next.getStart(file), last.chain.getStart(file)) + text;
  const continuesLineAbove = /^[([`]/.test(text) && /[^;{}\s]\s*$/.test(slice(0, first.statement.pos));
  if (continuesLineAbove || /\/[/*]/.test(gap) || count > LIMITS.linksInChain) return undefined;
  return { title: "Join the statements into a chain", edits: [{ start, end: last.chain.end, text }] };
}

/** Of the constants in a run that Split could have written, the unbroken stretch nearest to the cursor. */
function madeBySplit(run: HandOver[], offset: number): HandOver[] {
  const reaching = run.findIndex(({ isFromSplit, next }) => isFromSplit && next.end >= offset);
  let start = reaching >= 0 ? reaching : run.findLastIndex(({ isFromSplit }) => isFromSplit);
  if (start < 0) return [];
  let end = start + 1;
  while (run[start - 1]?.isFromSplit) start--;
  while (run[end]?.isFromSplit) end++;
  return run.slice(start, end);
}

/**
 * Joins the constants around the cursor that only hand a value to the next statement. Where Split made some of
 * them it joins only those, so that the reader's own stay.
 */
export function joinVariables(source: CheckedFile, offset: number): CodeChange | undefined {
  const statement = allNodes(source)
    .filter(ts.isStatement)
    .findLast((node) => contains(spanOf(node, source.file), offset));
  const statements = statement && statementsAround(statement);
  if (!statements) return undefined;
  let at = statements.indexOf(statement);
  while (handOverAt(source, statements, at - 1)) at--;
  const run: HandOver[] = [];
  for (let found = handOverAt(source, statements, at); found; found = handOverAt(source, statements, ++at))
    run.push(found);
  if (run.length === 0) return undefined;
  const fromSplit = madeBySplit(run, offset);
  return join(source.file, fromSplit.length > 0 ? fromSplit : run);
}
