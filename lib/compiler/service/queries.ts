import ts from "typescript";
import { lineAt, lineStartsOf } from "@/lib/compiler/chains/positions";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import { printType } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Query } from "@/lib/model/chain";

/** The part of a hover's text before the type: `const n: `, `type Row = `, `(property) id: `. */
const DECLARED = /^(?:const|let|var|type|\(\w+\)) [\p{ID_Continue}$.?]+(?::| =) /u;

/** Answers each `// ^?` comment with the hover text of what its caret points at on the line above. */
export function answerQueries(service: ts.LanguageService, { checker, file }: Checked): Query[] {
  const lineStarts = lineStartsOf(file);
  return [...file.text.matchAll(/^[ \t]*\/\/[ \t]*(?=\^\?)/gm)].flatMap((match) => {
    const line = lineAt(file, match.index) - 1;
    const offset = lineStarts[line - 1] + match[0].length;
    const info = offset < lineStarts[line] && service.getQuickInfoAtPosition(file.fileName, offset, 2_000);
    if (!info) return [];
    const text = ts.displayPartsToString(info.displayParts).replace(/\s*\n\s*/g, " ");
    const flags = text.startsWith("type ") ? ts.NodeBuilderFlags.InTypeAlias : undefined;
    const { type, tree } = printType(checker, checker.getTypeAtLocation(nodeAt(file, offset)), flags);
    return [{ line: line + 1, text, tree: text.replace(DECLARED, "") === type ? tree : undefined }];
  });
}
