import { formatCount } from "./limits";

/** Offsets in UTF-16 code units, as TypeScript and Monaco count them. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit extends Span {
  text: string;
}

/** A named set of edits that do not overlap: a quick fix or a refactoring. */
export interface CodeChange {
  title: string;
  edits: TextEdit[];
}

export const contains = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;

export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

/** The editor's form of a text: no byte-order mark, and one kind of line end. */
export const normaliseSource = (text: string): string => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");

export const abbreviate = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A Markdown code block whose fence is longer than any run of backticks inside it. */
export function fenced(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

export const plural = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

export function firstDifference(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}
