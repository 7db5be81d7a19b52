import { type ReactNode, useMemo, useState } from "react";
import { FOLD_AT, foldType } from "@/lib/model/fold-type";
import { diffTypes } from "@/lib/model/type-diff";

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
      {(isLong && !isOpen ? foldType(parts) : parts).map(({ text, isNew }, index) =>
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
