import { type ReactNode, useMemo } from "react";
import type { PrintedType } from "@/lib/model/type-tree";
import { describeTypeChange } from "@/lib/present/types/type-change";
import type { TypePart } from "@/lib/present/types/type-diff";
import "./notes.css";
import "./type-text.css";

const ROOM = 32;

export function TypeParts({ parts }: { parts: TypePart[] }): ReactNode {
  return parts.map(({ text, isNew }, index) => (isNew ? <mark key={index}>{text}</mark> : text));
}

interface Props {
  type: PrintedType;
  /** The type of the step before; absent for a head. */
  before?: PrintedType;
  untyped?: boolean;
  /** Says what the type is, when it is one that the link's own type stands for. */
  label?: string;
}

/** A row's type: whole if it is short, or else how it changed. */
export function TypeText({ type, before, untyped, label }: Props): ReactNode {
  const { kind, parts } = useMemo(
    () => describeTypeChange(before?.tree, type.tree, ROOM - (label?.length ?? 0)),
    [before, type, label],
  );
  return (
    <span
      className="step-type"
      data-words={untyped || kind === "same" || undefined}
      data-unchanged={untyped || before?.type === type.type || undefined}
    >
      {label && <span className="row-words">{kind === "same" ? `same ${label}` : `${label} `}</span>}
      {untyped ? "no type" : !(label && kind === "same") && <TypeParts parts={parts} />}
    </span>
  );
}
