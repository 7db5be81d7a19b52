import { type ReactNode, useMemo } from "react";
import { describeTypeChange } from "@/lib/present/types/type-change";
import type { TypePart } from "@/lib/present/types/type-diff";

const ROOM = 32;

export function TypeParts({ parts }: { parts: TypePart[] }): ReactNode {
  return parts.map(({ text, isNew }, index) => (isNew ? <mark key={index}>{text}</mark> : text));
}

interface Props {
  type: string;
  /** The type of the step before; absent for a head. */
  before?: string;
  untyped?: boolean;
  /** Says what the type is, when it is one that the link's own type stands for. */
  label?: string;
}

/** A row's type: whole if it is short, or else how it changed. */
export function TypeText({ type, before, untyped, label }: Props): ReactNode {
  const { kind, parts } = useMemo(
    () => describeTypeChange(before, type, ROOM - (label?.length ?? 0)),
    [before, type, label],
  );
  return (
    <span
      className="step-type"
      data-words={untyped || kind === "same" || undefined}
      data-unchanged={untyped || before === type || undefined}
    >
      {label && <span className="row-words">{kind === "same" ? `same ${label}` : `${label} `}</span>}
      {untyped ? "no type" : !(label && kind === "same") && <TypeParts parts={parts} />}
    </span>
  );
}
