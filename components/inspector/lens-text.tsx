import { type ReactNode, useMemo } from "react";
import { fitParts, markLensText } from "@/lib/present/lens-change";
import type { Snapshot } from "@/lib/model/snapshot";
import { TypeParts } from "./type-text";
import "./lens-text.css";

/** A longer text gets a line of its own under the link. */
export const LENS_ON_ROW = 26;
const ROOM = 150;

interface Props {
  value: Snapshot;
  before?: string;
  isWhole?: boolean;
}

/** A library's object in its own terms, with what the link added marked. */
export function LensText({ value: { text, isAlert }, before, isWhole }: Props): ReactNode {
  const parts = useMemo(() => markLensText(before, text), [before, text]);
  return (
    <span
      className="lens-text"
      data-alert={isAlert || undefined}
      data-unchanged={before === text || undefined}
    >
      <TypeParts parts={isWhole ? parts : fitParts(parts, ROOM)} />
    </span>
  );
}
