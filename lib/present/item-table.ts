// Lays out a collection before and after a link, as the lines of two tables.
import { EVIDENCE_BOUNDS, type ItemFlow, type Row, type Rows } from "@/lib/model/evidence";
import type { Snapshot } from "@/lib/model/snapshot";

/** One record has no more recorded fields than this, so rows that need more columns are not alike. */
const MOST_COLUMNS = EVIDENCE_BOUNDS.itemNodes;

export type TableLine =
  | { kind: "row"; row: Row; mark?: "dropped" | "new" }
  | { kind: "group"; key: string; size?: number }
  | { kind: "gap"; count: number; noun: "item" | "group" };

export interface ItemTables {
  before: TableLine[];
  after: TableLine[];
  /** Pairs of places in `before` and `after`. */
  joins: [number, number][];
}

/** A record's fields, by name. Absent for any other value. */
export function fieldsOf({ kind, entries }: Snapshot): Map<string, Snapshot> | undefined {
  return kind === "object" && entries?.length && entries.every(({ label }) => label.endsWith(":"))
    ? new Map(entries.map(({ label, value }) => [label.slice(0, -1), value]))
    : undefined;
}

/** The field names of rows that are all records, or else none. */
export function columnsOf(rows: Rows | undefined): string[] {
  const records = rows?.rows.map(({ value }) => fieldsOf(value)) ?? [];
  if (records.includes(undefined)) return [];
  const names = [...new Set(records.flatMap((fields) => [...(fields?.keys() ?? [])]))];
  return names.length > MOST_COLUMNS ? [] : names;
}

/** The result's columns that no row of the source has. A source row that was cut short may have any. */
export function newColumnsOf({ kind, before, after }: ItemFlow): string[] {
  const old = columnsOf(before);
  const isWhole = before?.rows.every(({ value }) => !value.omitted);
  // With no origins, the result's rows may come from source rows that were not recorded.
  if (old.length === 0 || !isWhole || (kind === "unknown" && before && before.rows.length < before.total))
    return [];
  return columnsOf(after).filter((name) => !old.includes(name));
}

/** A list of records, such as a query's rows, as a table with no source. */
export function flowOfRecords({ kind, entries = [], omitted = 0 }: Snapshot): ItemFlow | undefined {
  const after = {
    total: entries.length + omitted,
    rows: entries.map(({ value }, index) => ({ index, value })),
  };
  return kind === "list" && columnsOf(after).length > 0 ? { kind: "unknown", after } : undefined;
}

/** Whether a source row surely went nowhere. Past the recorded rows of the result that cannot be told. */
export function isDropped({ kind, after }: ItemFlow, index: number): boolean {
  if (!after || !["kept", "expanded", "edited"].includes(kind)) return false;
  if (kind !== "edited" && after.rows.some(({ from }) => from === undefined)) return false;
  if (after.rows.some(({ from }) => from === index)) return false;
  if (after.rows.length === after.total) return true;
  const origins = after.rows.flatMap(({ from }) => from ?? []);
  const isInOrder = origins.every((from, at) => at === 0 || origins[at - 1] <= from);
  return isInOrder && index < (origins.at(-1) ?? 0);
}

function withGaps(
  rows: Row[],
  total: number,
  markOf: (row: Row) => "dropped" | "new" | undefined,
): TableLine[] {
  const lines: TableLine[] = [];
  let next = 0;
  const skipTo = (index: number): void => {
    if (index > next) lines.push({ kind: "gap", count: index - next, noun: "item" });
  };
  for (const row of rows.toSorted((a, b) => a.index - b.index)) {
    skipTo(row.index);
    lines.push({ kind: "row", row, mark: markOf(row) });
    next = row.index + 1;
  }
  skipTo(total);
  return lines;
}

/** Runs of rows that share a key. */
export function groupsOf(rows: Row[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last && last[0].key === row.key && last.length !== last[0].size) last.push(row);
    else groups.push([row]);
  }
  return groups;
}

function withGroups(rows: Row[], total: number): TableLine[] {
  const groups = groupsOf(rows);
  const lines = groups.flatMap((members): TableLine[] => {
    const { key = "", size = members.length } = members[0];
    const count = size - members.length;
    return [
      { kind: "group", key, size },
      ...members.map((row) => ({ kind: "row" as const, row: { ...row, key: undefined } })),
      ...(count > 0 ? [{ kind: "gap", count, noun: "item" } as const] : []),
    ];
  });
  return total > groups.length
    ? [...lines, { kind: "gap", count: total - groups.length, noun: "group" }]
    : lines;
}

/** Shows the first `limit` rows of each side, and every source row that one of those came from. */
export function layOutItems(flow: ItemFlow, limit: number): ItemTables {
  const { kind, before: source, after: result } = flow;
  const shown = result?.rows.slice(0, limit) ?? [];
  const origins = new Set(kind === "split" ? [] : shown.map(({ from }) => from));
  const before = withGaps(
    source?.rows.filter(({ index }) => index < limit || origins.has(index)) ?? [],
    source?.total ?? 0,
    ({ index }) => (isDropped(flow, index) ? "dropped" : undefined),
  );
  const after =
    kind === "grouped"
      ? withGroups(shown, result?.total ?? 0)
      : withGaps(shown, result?.total ?? 0, ({ from }) =>
          kind === "edited" && from === undefined ? "new" : undefined,
        );
  const joins = after.flatMap((line, to): [number, number][] => {
    if (line.kind !== "row" || kind === "split") return [];
    const from = before.findIndex((other) => other.kind === "row" && other.row.index === line.row.from);
    return from < 0 ? [] : [[from, to]];
  });
  return { before, after, joins };
}
