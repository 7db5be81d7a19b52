// Shared with the runtime, so it uses no built-in that the reader's code could have replaced.

export const SNAPSHOT_BOUNDS = { depth: 5, width: 50, nodes: 300, text: 400 } as const;

/** A value as it was at one moment, as plain data. */
export interface Snapshot {
  kind:
    "string" | "number" | "keyword" | "symbol" | "function" | "error" | "note" | "lens" | "object" | "list";
  /** A primitive's text, a lens's text, or what stands before an object's brackets. */
  text: string;
  entries?: SnapshotEntry[];
  /** How many entries were left out. */
  omitted?: number;
  /** A lens says that the value points at a likely mistake. */
  isAlert?: boolean;
}

export interface SnapshotEntry {
  /** What stands before the value: `x:`, `'pear' =>`, or nothing in a list. */
  label: string;
  value: Snapshot;
}

/** One line in Node's style, cut off soon after `room` characters. */
export function preview(snapshot: Snapshot, room = 160): string {
  const { kind, text, entries } = snapshot;
  if (!entries || kind === "error" || (kind === "function" && entries.length === 0)) return text;
  let inside = "";
  let shown = 0;
  for (; shown < entries.length && text.length + inside.length < room; shown++) {
    const { label, value } = entries[shown];
    const left = room - text.length - inside.length - label.length;
    inside += `${shown ? ", " : ""}${label ? `${label} ` : ""}${preview(value, left)}`;
  }
  if (shown < entries.length || snapshot.omitted) inside += shown ? ", …" : "…";
  const padded = inside && ` ${inside} `;
  return `${text ? `${text} ` : ""}${kind === "list" ? `[${padded}]` : `{${padded}}`}`;
}
