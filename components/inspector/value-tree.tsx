import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { preview, type Snapshot } from "@/lib/model/snapshot";
import { formatCount } from "@/lib/model/limits";
import "./value-colours.css";
import "./value-tree.css";

const LONG_TEXT = 40;

interface Props {
  value: Snapshot;
  label?: string;
  startsOpen?: boolean;
}

/** A one-line preview that opens, level by level. */
export function ValueTree({ value, label, startsOpen = false }: Props): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const { entries = [], omitted = 0, kind, text } = value;
  const line = (
    <span className="value-line">
      {label && <span className="value-label">{label} </span>}
      <span data-kind={kind}>{preview(value, 240)}</span>
    </span>
  );
  if (entries.length === 0 && text.length <= LONG_TEXT) return <div className="value value-leaf">{line}</div>;

  return (
    <div className="value">
      <button
        className="value-toggle"
        data-wraps={entries.length === 0 && isOpen ? "" : undefined}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronRight />
        {line}
      </button>
      {isOpen && entries.length > 0 && (
        <ul className="value-entries">
          {entries.map((entry, index) => (
            <li key={index}>
              <ValueTree value={entry.value} label={entry.label || (kind === "list" ? `${index}:` : "")} />
            </li>
          ))}
          {omitted > 0 && <li className="value-label">{formatCount(omitted)} more, not recorded</li>}
        </ul>
      )}
    </div>
  );
}
