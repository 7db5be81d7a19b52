import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { linkSpan, spanOf } from "@/lib/compiler/chains/positions";
import {
  type ChainSyntax,
  isAccess,
  isInvocation,
  isWriteTarget,
  type LinkSyntax,
  unwrap,
} from "@/lib/compiler/chains/syntax";
import { isErrorType } from "@/lib/compiler/chains/type-text";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { typeOf } from "@/lib/compiler/flow/types";
import { INDENT, indentAt } from "@/lib/compiler/chains/indentation";
import { type CodeChange, contains } from "@/lib/model/text";
import { hoistingPoint } from "./hoisting";
import { type Comments, commentsIn, reindent } from "./source-text";
import { createNamer } from "./step-names";

/** The links whose receivers get a name. A plain head has one already, and `list[key]()` must keep its `this`. */
const cutsOf = ({ head, links }: ChainSyntax): LinkSyntax[] =>
  links.filter((link, index) =>
    index === 0
      ? isInvocation(head) || ts.isNewExpression(head)
      : link.access || !isAccess(unwrap(link.receiver)),
  );

/** After `a?.b`, a plain `.c` is skipped along with it, which a statement of its own would not be. */
function isSkippedWithReceiver({ node, access }: LinkSyntax): boolean {
  const first = access ?? node;
  return ts.isOptionalChain(first) && !first.questionDotToken;
}

function withoutParentheses(expression: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(expression) && !/\/[/*]/.test(expression.getText())
    ? expression.expression
    : expression;
}

/** The new statements, and what is left of the chain. */
function rewrite(
  source: CheckedFile,
  chain: ChainSyntax,
  cuts: LinkSyntax[],
  indent: string,
): { lines: string[]; rest: string } {
  const { file } = source;
  const uniqueName = createNamer(source);
  const lines: string[] = [];
  // The piece in hand starts with this link, applied to this text.
  let from = cuts[0] === chain.links[0] ? undefined : chain.links[0];
  let receiver = from?.receiver.getText(file) ?? "";

  function textOf(expression: ts.Expression): string {
    const { start, end } = spanOf(expression, file);
    if (!from) return reindent(file.text.slice(start, end), indentAt(file, start), indent);
    const linkStart = linkSpan(from, file).start;
    const opening = file.text.slice(start, from.receiver.getStart(file));
    return opening + receiver + reindent(file.text.slice(linkStart, end), indentAt(file, linkStart), indent);
  }

  const commentsBefore = (link: LinkSyntax): Comments =>
    commentsIn(file.text.slice(link.receiver.end, linkSpan(link, file).start));

  if (from) {
    const { trailing, leading } = commentsBefore(from);
    lines.push(...[trailing.trim(), ...leading].filter(Boolean));
  }
  for (const link of cuts) {
    const name = uniqueName(link.receiver);
    const { trailing, leading } = commentsBefore(link);
    lines.push(`const ${name} = ${textOf(withoutParentheses(link.receiver))};${trailing}`, ...leading);
    from = link;
    receiver = name;
  }
  return { lines, rest: textOf(chain.node) };
}

function split(source: CheckedFile, chain: ChainSyntax): CodeChange | undefined {
  const { checker, file } = source;
  const cuts = cutsOf(chain);
  const point = hoistingPoint(source, chain.node);
  if (!point || isWriteTarget(chain.node) || cuts.some(isSkippedWithReceiver)) return undefined;
  if (chain.links.some(({ node }) => isErrorType(checker, typeOf(source, node)))) return undefined;

  const title = "Split the chain into statements";
  const { start, end } = spanOf(point, file);
  const lead = file.text.slice(start, chain.node.getStart(file));
  const isArrowBody = ts.isArrowFunction(point.parent);
  const outer = indentAt(file, isArrowBody ? point.parent.getStart(file) : start);
  const indent = isArrowBody ? outer + INDENT : outer;
  const { lines, rest } = rewrite(source, chain, cuts, indent);
  if (!isArrowBody) {
    return {
      title,
      edits: [{ start, end: chain.node.end, text: [...lines, lead + rest].join(`\n${indent}`) }],
    };
  }
  const { trailing, leading } = commentsIn(file.text.slice(point.pos, start));
  const body = [...leading, ...lines, `return ${lead}${rest}${file.text.slice(chain.node.end, end)};`];
  const text = ` {${trailing}\n${indent}${body.join(`\n${indent}`)}\n${outer}}`;
  return { title, edits: [{ start: point.pos, end, text }] };
}

/** `this.items.push(x)` is no chain worth splitting. */
function hasSeveralSteps(chain: ChainSyntax): boolean {
  const cuts = cutsOf(chain);
  return cuts.length > 1 || cuts.some(({ receiver }) => !isAccess(unwrap(receiver)));
}

/** Gives each link of the chain at the cursor a statement and a name. */
export function splitChain(source: CheckedFile, offset: number): CodeChange | undefined {
  const chain = findChains(source.file).findLast(
    (candidate) => contains(spanOf(candidate.node, source.file), offset) && hasSeveralSteps(candidate),
  );
  return chain && split(source, chain);
}
