import { type ReactNode, useMemo } from "react";
import { skeleton } from "@/lib/present/types/shorten-type";
import type { TypePart } from "@/lib/present/types/type-diff";
import { summariseType, type Typed } from "@/lib/present/types/type-summary";
import "./notes.css";
import "./type-text.css";

const ROOM = 32;
/** A row grows to this sooner than lose the name in `IteratorObject<…, undefined, unknown>`. */
const MOST_ROOM = 40;

function roomFor({ tree }: Typed): number {
  const { length } = skeleton(tree);
  return length > ROOM && length <= MOST_ROOM ? length : ROOM;
}

export function TypeParts({ parts }: { parts: TypePart[] }): ReactNode {
  return parts.map(({ text, isNew }, index) => {
    // A line may break after `<`, or else it would break inside a name.
    const pieces = text.split(/(?<=<)/).flatMap((piece, at) => (at > 0 ? [<wbr key={at} />, piece] : piece));
    return isNew ? <mark key={index}>{pieces}</mark> : pieces;
  });
}

interface Props {
  type: Typed;
  /** The step or stage before; absent for a head. */
  before?: Typed;
}

/** A row's type: whole if it is short, or else how it changed. */
export function TypeText({ type, before }: Props): ReactNode {
  const { words, parts, isUnchanged } = useMemo(
    () => summariseType(type, before, roomFor(type)),
    [before, type],
  );
  return (
    <span className="step-type" data-unchanged={isUnchanged || undefined}>
      {words && <span className="row-words">{words}</span>}
      <TypeParts parts={parts} />
    </span>
  );
}
