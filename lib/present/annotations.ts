import type { Analysis } from "@/lib/model/analysis";
import type { Query } from "@/lib/model/chain";
import { lineTypes } from "./line-types";
import { cutAtToken, isTelling, shortenType } from "./types/shorten-type";
import { summariseType } from "./types/type-summary";
import { textOf } from "./types/word-edits";

/** What stands after a line of code, in the editor and in static code alike. */
export interface Annotation {
  /** Its text in at most `room` characters, or nothing if that would say nothing. */
  fit: (room?: number, isWhole?: boolean) => string | undefined;
  /** The annotation that this one is a change to. If that is left out, this one has to be whole. */
  follows?: Annotation;
  isUnchanged?: boolean;
  className: string;
}

const TYPE_LENGTH = 70;
/** For code whose width is not known, where the stylesheet clips what is too long. */
const USUAL_ROOM = 48;
const QUERY_LENGTH = 400;

const ifTelling = (text: string): string | undefined => (isTelling(text) ? text : undefined);

function fitAnswer({ text, tree }: Query, room: number): string {
  // The caret already points at the name, so a long answer keeps only its type.
  return text.length > room && tree ? shortenType(tree, room) : cutAtToken(text, room);
}

export function annotationsOf(
  source: string,
  { chains, queries }: Pick<Analysis, "chains" | "queries">,
): Map<number, Annotation> {
  const annotations = new Map<number, Annotation>();
  const latest = new Map<number, Annotation>();
  for (const [line, { chain, typed, before }] of lineTypes(source, chains)) {
    const isUnchanged = typed.type === before?.type;
    const annotation: Annotation = {
      follows: before === undefined ? undefined : latest.get(chain),
      isUnchanged,
      fit(room = USUAL_ROOM, isWhole = false) {
        const { words, parts } = summariseType(
          typed,
          isWhole ? undefined : before,
          Math.min(room, TYPE_LENGTH),
        );
        const text = words + textOf(parts);
        return text.length <= room && isTelling(textOf(parts) || words) ? text : undefined;
      },
      className: `line-type${isUnchanged ? " line-type-same" : ""}`,
    };
    annotations.set(line, annotation);
    latest.set(chain, annotation);
  }
  for (const query of queries) {
    annotations.set(query.line, {
      fit: (room = QUERY_LENGTH) => ifTelling(fitAnswer(query, Math.min(room, QUERY_LENGTH))),
      className: "line-type",
    });
  }
  return annotations;
}
