import ts from "typescript";
import { lineAt, lineStartsOf } from "@/lib/compiler/chains/positions";
import type { Query } from "@/lib/model/chain";

/** Answers each `// ^?` comment with the hover text of what its caret points at on the line above. */
export function answerQueries(service: ts.LanguageService, file: ts.SourceFile): Query[] {
  const lineStarts = lineStartsOf(file);
  return [...file.text.matchAll(/^[ \t]*\/\/[ \t]*(?=\^\?)/gm)].flatMap((match) => {
    const line = lineAt(file, match.index) - 1;
    const offset = lineStarts[line - 1] + match[0].length;
    const info = offset < lineStarts[line] && service.getQuickInfoAtPosition(file.fileName, offset, 2_000);
    return info
      ? [{ line: line + 1, text: ts.displayPartsToString(info.displayParts).replace(/\s*\n\s*/g, " ") }]
      : [];
  });
}
