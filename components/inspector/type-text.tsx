import { type ReactNode, useMemo, useState } from "react";
import { diffTypes, type TypePart } from "@/lib/chains/type-diff";

const FOLD_AT = 110;
const CONTEXT = 24;

/** Shortens what is unchanged first, since the new part of an accumulating type is usually at its end. */
function fold(parts: TypePart[]): TypePart[] {
  let room = FOLD_AT;
  return parts.flatMap(({ text, isNew }) => {
    if (room <= 0) return [];
    const canElide = !isNew && parts.length > 1 && text.length > CONTEXT * 2;
    const brief = canElide ? `${text.slice(0, CONTEXT)} … ${text.slice(-CONTEXT / 2)}` : text;
    room -= brief.length;
    return [{ text: room < 0 ? `${brief.slice(0, room)}…` : brief, isNew }];
  });
}

interface Props {
  type: string;
  /** The type of the step before; absent for a head. */
  before?: string;
  tabIndex?: number;
}

export function TypeText({ type, before, tabIndex }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const parts = useMemo(
    () =>
      before === undefined || before === type ? [{ text: type, isNew: false }] : diffTypes(before, type),
    [before, type],
  );
  const isLong = type.length > FOLD_AT;
  return (
    <span className="step-type" data-unchanged={before === type || undefined}>
      {(isLong && !isOpen ? fold(parts) : parts).map(({ text, isNew }, index) =>
        isNew ? <mark key={index}>{text}</mark> : text,
      )}
      {isLong && (
        <button
          className="text-button"
          tabIndex={tabIndex}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Fold" : "Show whole type"}
        </button>
      )}
    </span>
  );
}
