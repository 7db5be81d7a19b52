// A run's promise handlers and its output in one order: the script, each round of microtasks, each timer.
import type { Chain, Step } from "@/lib/model/chain";
import type { Activity, Call, Position } from "@/lib/model/evidence";
import type { ConsoleEntry } from "@/lib/model/protocol";
import type { ChainTrace, RunResult } from "@/lib/model/run-result";
import type { Snapshot } from "@/lib/model/snapshot";
import { plural } from "@/lib/model/text";
import { idleReason } from "./step-summary";

const HANDLER_LINKS = ["then", "catch", "finally"];

/** A handler that ran or was passed over, or output from outside any listed handler. */
export interface TimelineRow extends Position {
  kind: "ran" | "threw" | "idle" | "output";
  /** The link's member name. */
  name?: string;
  line?: number;
  printed: ConsoleEntry[];
  error?: Snapshot;
  /** Why the handler did not run, or what delayed the link's promise. */
  note?: string;
  /** The last `order` given out before the handler returned. */
  until?: number;
}

export interface Timeline {
  rows: TimelineRow[];
  /** By chain and step: the place of a link's first handler call among those of all links, from 1. */
  places: Map<ChainTrace, number[]>;
  /** The run was stopped, or a chain ran more often than is recorded. */
  isPartial: boolean;
}

export const turnName = (turn: number): string => (turn === 0 ? "script" : `timer ${turn}`);

/** Says how much later the link's promise settled than it would have with a plain value. */
function delayWords(name: string, call: Call, { settled }: Activity): string | undefined {
  if (!settled?.reached || call.outcome !== "returned") return undefined;
  const isPromise = call.result?.text === "Promise";
  const thenable = name === "finally" ? "finally waits for a promise of its own" : "returned a thenable";
  const cause = isPromise ? "returned a promise" : thenable;
  if (settled.round === undefined || call.round === undefined) return isPromise ? cause : undefined;
  if (settled.turn !== call.turn) return `${cause}: waited for ${turnName(settled.turn)}`;
  // A promise is seen to settle one round after it did.
  const extra = settled.round - 1 - call.round;
  return extra > 0 ? `${cause}: ${plural(extra, "extra round")}` : undefined;
}

function rowsOfLink({ name, line }: Step, activity: Activity, wasCut: boolean): TimelineRow[] {
  const rowAt = ({ order, turn, round }: Position, kind: TimelineRow["kind"]): TimelineRow => ({
    order,
    turn,
    round,
    kind,
    name,
    line,
    printed: [],
  });
  const reached = activity.settled?.reached;
  const idle = wasCut ? undefined : idleReason(name, activity);
  if (idle && reached) return [{ ...rowAt(reached, "idle"), note: idle }];
  return (activity.callbacks ?? []).flatMap(({ calls }) =>
    calls.map((call) =>
      call.outcome === "threw"
        ? { ...rowAt(call, "threw"), until: call.until, error: call.result }
        : { ...rowAt(call, "ran"), until: call.until, note: delayWords(name, call, activity) },
    ),
  );
}

const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;

/** Gives each entry to the handler that printed it, or else to a row of its own. */
function withOutput(handlers: TimelineRow[], entries: ConsoleEntry[]): TimelineRow[] {
  const output = entries.flatMap((entry): TimelineRow[] =>
    entry.position ? [{ ...entry.position, kind: "output", line: entry.line, printed: [entry] }] : [],
  );
  const rows: TimelineRow[] = [];
  for (const row of [...handlers, ...output].sort(byOrder)) {
    const last = rows.at(-1);
    const isInHandler = last?.until !== undefined && row.order <= last.until;
    const isRepeat =
      last?.kind === "output" && last.line === row.line && last.turn === row.turn && last.round === row.round;
    if (last && row.kind === "output" && (isInHandler || isRepeat)) last.printed.push(...row.printed);
    else rows.push(row);
  }
  return rows;
}

/** Absent when the run reached no handler of a listed chain. */
export function timelineOf(listed: readonly Chain[], run: RunResult): Timeline | undefined {
  const wasCut = run.status !== "finished";
  const links = listed.flatMap(({ id, steps }) => {
    const trace = run.trace[id];
    return steps.flatMap((step, index) => {
      if (!trace || !HANDLER_LINKS.includes(step.name)) return [];
      const rows = trace.samples.flatMap(({ activity }) => rowsOfLink(step, activity?.[index] ?? {}, wasCut));
      const order = Math.min(...rows.filter(({ kind }) => kind !== "idle").map((row) => row.order));
      return [{ trace, index, rows, order }];
    });
  });
  const handlers = links.flatMap(({ rows }) => rows);
  if (handlers.length === 0) return undefined;

  const places: Timeline["places"] = new Map(links.map(({ trace }) => [trace, []]));
  const called = links.filter(({ order }) => order < Infinity).sort(byOrder);
  for (const [at, { trace, index }] of called.entries()) (places.get(trace) as number[])[index] = at + 1;
  const isPartial = wasCut || links.some(({ trace, index }) => trace.counts[index] > trace.samples.length);
  return { rows: withOutput(handlers, run.entries), places, isPartial };
}

/** Whether the row is a handler of the link that did this. */
export const isRowOf = ({ order }: TimelineRow, { callbacks = [], settled }: Activity): boolean =>
  settled?.reached?.order === order ||
  callbacks.some(({ calls }) => calls.some((call) => call.order === order));

/** Rows that share a round. A turn always begins with a group for its own code, which may have no rows. */
export interface RowGroup {
  label: string;
  startsTurn: boolean;
  rows: TimelineRow[];
}

export function groupRows(rows: TimelineRow[]): RowGroup[] {
  const groups: RowGroup[] = [];
  for (const [at, row] of rows.entries()) {
    const { turn, round } = row;
    const last: TimelineRow | undefined = rows[at - 1];
    const isNewTurn = last?.turn !== turn;
    // Without a round, it may belong to a task that is no timer, such as the end of a read.
    if (round === undefined) {
      if (!last || last.round !== undefined) groups.push({ label: "later", startsTurn: true, rows: [] });
    } else {
      if (isNewTurn) groups.push({ label: turnName(turn), startsTurn: true, rows: [] });
      if (round > 0 && (isNewTurn || last.round !== round))
        groups.push({ label: `round ${round}`, startsTurn: false, rows: [] });
    }
    groups[groups.length - 1].rows.push(row);
  }
  return groups;
}
