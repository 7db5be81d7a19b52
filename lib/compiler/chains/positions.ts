import ts from "typescript";
import type { Span } from "@/lib/model/text";
import type { LinkSyntax } from "./syntax";

/** Counted from 1. */
export const lineAt = (file: ts.SourceFile, offset: number): number =>
  file.getLineAndCharacterOfPosition(offset).line + 1;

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
