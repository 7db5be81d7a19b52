import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";

/** Chromium throws a RangeError, Firefox an InternalError. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

/** The limit that the text passes, if any. This only parses: binding a long chain would overflow the stack. */
export function limitPassedBy(text: string): string | undefined {
  if (text.length > LIMITS.sourceLength) return LIMIT_MESSAGES.sourceLength;
  const file = ts.createSourceFile("limits.ts", text, {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const long = findChains(file).find((chain) => chain.links.length > LIMITS.linksInChain);
  return long && LIMIT_MESSAGES.linksInChain(long.links.length, lineAt(file, long.head.getStart(file)));
}

export function importsOf(text: string): string[] {
  if (text.length > LIMITS.sourceLength || !/\b(import|from)\b/.test(text)) return [];
  return [...new Set(ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))].filter(Boolean);
}
