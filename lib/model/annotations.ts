import type { Analysis } from "./analysis";
import { abbreviate } from "./text";
import { lineTypes } from "./line-types";

/** What stands after a line of code, in the editor and in static code alike. */
export interface Annotation {
  text: string;
  className: string;
}

const TYPE_LENGTH = 70;
const QUERY_LENGTH = 400;

export function annotationsOf(
  source: string,
  { chains, queries }: Pick<Analysis, "chains" | "queries">,
): Map<number, Annotation> {
  const annotations = new Map<number, Annotation>();
  for (const [line, { type, isUnchanged }] of lineTypes(source, chains)) {
    annotations.set(line, {
      text: abbreviate(type, TYPE_LENGTH),
      className: `line-type${isUnchanged ? " line-type-same" : ""}`,
    });
  }
  for (const { line, text } of queries)
    annotations.set(line, { text: abbreviate(text, QUERY_LENGTH), className: "line-type" });
  return annotations;
}
