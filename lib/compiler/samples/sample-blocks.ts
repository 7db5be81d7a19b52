// Where samples stand in a file of a project. Each block ends with a comment, so that the next press can replace it.
import type ts from "typescript";
import { SAMPLE_COMMENTS } from "@/lib/model/samples";
import type { Span } from "@/lib/model/text";

const { data, call, end, kept } = SAMPLE_COMMENTS;
const literally = (text: string): string => text.replaceAll(".", "\\.");

// Each match starts at the line break before it, as the text that is added does.
const BLOCK = new RegExp(
  `(\\r?\\n|^)[ \\t]*(${literally(data)}|${literally(call)})[^]*?(${literally(end)}|$)`,
  "g",
);
const KEPT = new RegExp(`${literally(kept)}\\r?\\n`, "g");

const spans = (text: string, pattern: RegExp): Span[] =>
  [...text.matchAll(pattern)].map(({ index, 0: found }) => ({ start: index, end: index + found.length }));

export const sampleBlocks = (text: string): Span[] => spans(text, BLOCK);

/** All that a press added. A block whose last comment was deleted may hold the reader's own code, so it is left out. */
export const addedSpans = (text: string): Span[] => [
  ...sampleBlocks(text)
    .filter((block) => text.endsWith(end, block.end))
    // On the first line there is no line break before it, so the one after it goes.
    .map((block) =>
      block.start === 0 && text[block.end] === "\n" ? { ...block, end: block.end + 1 } : block,
    ),
  ...spans(text, KEPT),
];

export const isKept = (statement: ts.Statement): boolean =>
  statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).includes(kept);

export const sampleBlock = (comment: string, lines: string[]): string =>
  ["", comment, ...lines, end].join("\n");
