import type { ReactNode } from "react";
import { preview, type Snapshot } from "@/lib/model/snapshot";
import "@/components/inspector/value-colours.css";
import "./brief.css";

/** A value in a cell, which may cut it off. */
export function Brief({ value }: { value: Snapshot }): ReactNode {
  const text = preview(value, 120);
  return (
    <span className="brief" data-kind={value.kind} title={text.length > 12 ? text : undefined}>
      {text}
    </span>
  );
}
