import { type ReactNode, useMemo } from "react";
import { describeTypeChange } from "@/lib/model/type-change";
import type { TypePart } from "@/lib/model/type-diff";

const ROOM = 32;

export function TypeParts({ parts }: { parts: TypePart[] }): ReactNode {
  return parts.map(({ text, isNew }, index) => (isNew ? <mark key={index}>{text}</mark> : text));
}

interface Props {
  type: string;
  /** The type of the step before; absent for a head. */
  before?: string;
  untyped?: boolean;
}

/** A row's type: whole if it is short, or else how it changed. */
export function TypeText({ type, before, untyped }: Props): ReactNode {
  const { kind, parts } = useMemo(() => describeTypeChange(before, type, ROOM), [before, type]);
  return (
    <span
      className="step-type"
      data-words={untyped || kind === "same" || undefined}
      data-unchanged={untyped || before === type || undefined}
    >
      {untyped ? "no type" : <TypeParts parts={parts} />}
    </span>
  );
}
