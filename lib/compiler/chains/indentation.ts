import type ts from "typescript";

export const INDENT = "  ";

/** The white space that starts the line on which `offset` stands. */
export function indentAt(file: ts.SourceFile, offset: number): string {
  const { character } = file.getLineAndCharacterOfPosition(offset);
  return /^[ \t]*/.exec(file.text.slice(offset - character, offset))?.[0] ?? "";
}
