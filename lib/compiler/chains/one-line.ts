import type ts from "typescript";
import { abbreviate, type Span } from "@/lib/model/text";

const TEXT_LENGTH = 90;

/** A piece of the source on one line, shortened, without the comments that have lines of their own. */
export function oneLine(file: ts.SourceFile, { start, end }: Span): string {
  const text = file.text
    .slice(start, Math.min(end, start + TEXT_LENGTH * 10))
    .replace(/\n\s*\/\/.*/g, "")
    .replace(/([([])\s*\n\s*/g, "$1")
    .replace(/,?\s*\n\s*([)\]])/g, "$1")
    .replace(/\s*\n\s*(\??\.(?!\.))?/g, (_, dot?: string) => dot ?? " ");
  return abbreviate(text, TEXT_LENGTH);
}
