import type { Analysis } from "@/lib/model/analysis";
import type { Query } from "@/lib/model/chain";
import { lineTypes } from "./line-types";
import { cutAtToken, shortenType } from "./types/shorten-type";
import { describeTypeChange } from "./types/type-change";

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

/** `…[]` or `{…}` is not worth its place. */
const ifTelling = (text: string): string | undefined =>
  /[\p{L}\d"]|^[[{][\]}]/u.test(text) ? text : undefined;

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
  for (const [line, { chain, type, tree, before }] of lineTypes(source, chains)) {
    const annotation: Annotation = {
      follows: before === undefined ? undefined : latest.get(chain),
      isUnchanged: type === before?.type,
      fit(room = USUAL_ROOM, isWhole = false) {
        const { parts } = describeTypeChange(
          isWhole ? undefined : before?.tree,
          tree,
          Math.min(room, TYPE_LENGTH),
        );
        return ifTelling(parts.map(({ text }) => text).join(""));
      },
      className: `line-type${type === before?.type ? " line-type-same" : ""}`,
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
