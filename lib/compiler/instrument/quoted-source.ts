import ts from "typescript";
import { type ChainSyntax, type LinkSyntax, readChain, unwrap } from "@/lib/compiler/chains/syntax";

function quoteLink({ access, call }: LinkSyntax): string {
  const args = call ? "(...)" : "";
  if (!access) return args;
  const optional = access.questionDotToken ? "?." : "";
  if (ts.isPropertyAccessExpression(access)) return `${optional || "."}${access.name.text}${args}`;
  const key = access.argumentExpression;
  return ts.isStringLiteral(key) ? `${optional || "."}${key.text}` : `${optional}[${quote(key)}]`;
}

function quote(expression: ts.Expression): string {
  const { head, links } = readChain(unwrap(expression));
  if (links.length > 0) return quote(head) + links.map(quoteLink).join("");
  if (ts.isIdentifier(head) || ts.isNumericLiteral(head)) return head.text;
  if (ts.isStringLiteralLike(head)) return `"${head.text}"`;
  if (ts.isCallExpression(head)) return `${quote(head.expression)}(...)`;
  if (ts.isArrayLiteralExpression(head) && head.elements.length < 100)
    return `[${head.elements.map(quote).join()}]`;
  return head.kind === ts.SyntaxKind.ThisKeyword ? "this" : "(intermediate value)";
}

/**
 * Each step as V8 quotes it in "… is not a function". The engine would name the tracer's
 * variables there, so the runtime puts these back.
 */
export const quoteSteps = ({ head, links }: ChainSyntax): string[] => [quote(head), ...links.map(quoteLink)];
