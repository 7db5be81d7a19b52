import ts from "typescript";
import { linkSpan, spanOf } from "@/lib/compiler/chains/positions";
import { readChain } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { allNodes } from "@/lib/compiler/flow/tree";
import { INDENT, indentAt } from "@/lib/compiler/chains/indentation";
import { LIMITS } from "@/lib/model/limits";
import { type CodeChange, contains } from "@/lib/model/text";
import { statementsAround } from "./hoisting";
import { commentsIn, reindent } from "./source-text";
import { type CallStatement, canJoin, openingValue, readCallStatement } from "./statement-runs";

/** The longest run of joinable statements around the one at `index`. */
function runAround(source: CheckedFile, statements: readonly ts.Statement[], index: number): CallStatement[] {
  const middle = readCallStatement(statements[index]);
  if (!middle) return [];
  const run = [middle];
  for (let at = index - 1; run.length <= LIMITS.linksInChain; at--) {
    const earlier = readCallStatement(statements[at]);
    if (!earlier || !canJoin(source, earlier, run[0])) break;
    run.unshift(earlier);
  }
  for (let at = index + 1; run.length <= LIMITS.linksInChain; at++) {
    const later = readCallStatement(statements[at]);
    if (!later || !canJoin(source, run[run.length - 1], later)) break;
    run.push(later);
  }
  return run;
}

/** Rewrites all that follows `opening` as one link a line. Between two links lie only names, punctuation and comments. */
function join(file: ts.SourceFile, opening: ts.Expression, run: CallStatement[]): CodeChange {
  const indent = indentAt(file, run[0].statement.getStart(file)) + INDENT;
  let text = "";
  let end = opening.end;
  for (const link of run.flatMap(({ links }) => links)) {
    const span = linkSpan(link, file);
    const { trailing, leading } = commentsIn(file.text.slice(end, span.start));
    const code = reindent(file.text.slice(span.start, span.end), indentAt(file, span.start), indent);
    text += trailing + [...leading, code].map((line) => `\n${indent}${line}`).join("");
    end = span.end;
  }
  return { title: "Join the statements into a chain", edits: [{ start: opening.end, end, text }] };
}

/** Joins the statements around the cursor that call methods on one object. */
export function joinStatements(source: CheckedFile, offset: number): CodeChange | undefined {
  const { file } = source;
  const statement = allNodes(source)
    .filter(ts.isStatement)
    .findLast((node) => contains(spanOf(node, file), offset));
  const statements = statement && statementsAround(statement);
  if (!statements) return undefined;

  const index = statements.indexOf(statement);
  const isOnCall = readCallStatement(statements[index]) !== undefined;
  const run = runAround(source, statements, isOnCall ? index : index + 1);
  if (run.length === 0) return undefined;
  const declared = openingValue(source, statements[statements.indexOf(run[0].statement) - 1], run);
  if (!declared && (!isOnCall || run.length < 2)) return undefined;

  const opening = declared ?? run[0].subject;
  const length = readChain(opening).links.length + run.flatMap(({ links }) => links).length;
  return length <= LIMITS.linksInChain ? join(file, opening, run) : undefined;
}
