import ts from "typescript";
import type { Span } from "@/lib/model/text";
import type { LinkSyntax } from "./syntax";

const lineStarts = new WeakMap<ts.SourceFile, readonly number[]>();

/** TypeScript also starts a line after U+2028 and U+2029, where an editor does not. */
export function lineStartsOf(file: ts.SourceFile): readonly number[] {
  const starts =
    lineStarts.get(file) ??
    file.getLineStarts().filter((start) => start === 0 || "\r\n".includes(file.text[start - 1]));
  lineStarts.set(file, starts);
  return starts;
}

/** Counted from 1. */
export function lineAt(file: ts.SourceFile, offset: number): number {
  const starts = lineStartsOf(file);
  let line = Math.min(file.getLineAndCharacterOfPosition(offset).line, starts.length - 1);
  while (starts[line] > offset) line--;
  return line + 1;
}

export const spanOf = (node: ts.Node, file: ts.SourceFile): Span => ({
  start: node.getStart(file),
  end: node.end,
});

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

function nextToken(file: ts.SourceFile, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(file.text);
  return TRIVIA.lastIndex;
}

/** From the link's dot or bracket to its end. */
export const linkSpan = (link: LinkSyntax, file: ts.SourceFile): Span => ({
  start: nextToken(file, link.receiver.end),
  end: link.node.end,
});

/** Where the link's name or bracket stands. */
export function linkAnchor(link: LinkSyntax, file: ts.SourceFile): number {
  const { access } = link;
  if (access && ts.isPropertyAccessExpression(access)) return access.name.getStart(file);
  const { start } = linkSpan(link, file);
  return file.text.startsWith("?.", start) ? nextToken(file, start + 2) : start;
}

export const startsLine = (link: LinkSyntax, file: ts.SourceFile): boolean =>
  lineAt(file, linkAnchor(link, file)) > lineAt(file, link.receiver.end);

const ONLY_PUNCTUATION_FOLLOWS = /(?:[ \t;,.!)\]]|\/\*.*?\*\/)*(?:\/\/.*)?$/my;

export function endsLine(file: ts.SourceFile, offset: number): boolean {
  ONLY_PUNCTUATION_FOLLOWS.lastIndex = offset;
  return ONLY_PUNCTUATION_FOLLOWS.test(file.text);
}
