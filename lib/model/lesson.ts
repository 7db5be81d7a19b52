import type { Analysis } from "./analysis";
import type { TypeExplanation } from "./explanation";
import type { RunResult } from "./run-result";
import type { Span } from "./text";

export interface LessonSummary {
  slug: string;
  title: string;
  description: string;
}

export interface Track {
  title: string;
  summary: string;
  lessons: LessonSummary[];
}

/** A run of text and its highlighting class, if it has one. */
export type Token = [text: string, style?: string];

/** Code with all that the build worked out about it, so that it can be shown before any compiler loads. */
export interface PrebuiltCode {
  source: string;
  lines: Token[][];
  analysis: Analysis;
  run?: RunResult;
  /** By `addressKey`, for the chains that a figure shows. */
  explanations?: Record<string, TypeExplanation | undefined>;
}

export interface Example extends PrebuiltCode {
  file: string;
  title: string;
  prediction?: Prediction;
  /** Where the chain that its first figure is about stands. */
  focus?: Span;
}

export interface Prediction {
  question: string;
  answer: string;
  /** Absent when the reader types the answer. */
  choices?: string[];
}

/** Spacing and quotes are the console's habits, and no part of an answer. */
export function isSameAnswer(one: string, other: string): boolean {
  const plain = (text: string): string =>
    text
      .replace(/["'`]/g, "")
      .replace(/\s*([^\w\s])\s*/g, "$1")
      .replace(/\s+/g, " ")
      .trim();
  return plain(one) === plain(other);
}

/** Code in another language, and what it printed. */
export interface Snippet {
  file: string;
  language: string;
  lines: Token[][];
  output: string;
}

export interface Exercise {
  starter: PrebuiltCode;
  solution: string;
  checks: string;
}

export interface Lesson extends LessonSummary {
  /** Under content/. */
  folder: string;
  goals: string[];
  /** The slugs of earlier lessons. */
  buildsOn: string[];
  examples: Example[];
  snippets: Snippet[];
  exercise: Exercise;
}

/** A stretch of a lesson under one heading, for search. */
export interface Section {
  anchor: string;
  heading: string;
  text: string;
  /** The examples that it shows. */
  files: string[];
}

export const lessonPath = (slug: string): string => `/learn/${slug}/`;

/** A heading in the playground's menu of examples. */
export interface ExampleGroup {
  title: string;
  examples: Pick<Example, "title" | "source">[];
}
