// The words on a link's row: what happened, in one line.
import { LIBRARIES } from "@/lib/libraries/catalogue";
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Activity, CallLog, ItemFlow } from "@/lib/model/evidence";
import { formatCount } from "@/lib/model/limits";
import type { StepRecord } from "@/lib/model/protocol";
import { preview, type Snapshot } from "@/lib/model/snapshot";
import { plural } from "@/lib/model/text";
import { overWords, passageWords, passedText } from "./passage-words";

/** A collection whose preview is longer is described instead. */
const SHORT_VALUE = 40;
const VALUE_ROOM = 240;

const BUILT_IN_ITERATOR = /^((\w+ )*Iterator( Helper)?|(Async)?Generator)$/;
const LIBRARY_CLASSES = new Set(LIBRARIES.flatMap(({ shownByName = [] }) => shownByName));

/** The fields of an iterator or a stream say nothing about what it will produce. */
const isShownByName = ({ text }: Snapshot): boolean =>
  BUILT_IN_ITERATOR.test(text) || LIBRARY_CLASSES.has(text);

/** What a run recorded about a link or a stage. */
export type StepFacts = Partial<Pick<StepRecord, "value" | "count" | "flow">> &
  Activity & { outcome?: string };

export interface Summary {
  /** Such as "kept 3 of 4". */
  words?: string;
  /** Beside the words, or alone. */
  shown?: Snapshot;
  /** The words point at a likely mistake. */
  isAlert?: boolean;
}

export const countOf = ({ count, passage }: StepFacts): number | undefined => passage?.total ?? count;

/** The value on one line, whether or not the row has room for it. */
export function valueText({ value, passage, outcome }: StepFacts): string | undefined {
  if (passage && outcome !== "threw") return passedText(passage);
  return value && (isShownByName(value) ? value.text : preview(value, VALUE_ROOM));
}

/** What a promise settled to. Absent for a pending promise, and for any other value. */
export function settlementOf({ value }: StepFacts): { value: Snapshot; rejected: boolean } | undefined {
  const entry = value?.text === "Promise" ? value.entries?.[0] : undefined;
  if (!entry || entry.value.kind === "note") return undefined;
  return { value: entry.value, rejected: entry.label === "<rejected>" };
}

/** Why none of a settled promise link's handlers ran, if none did. */
export function idleReason(name: string, { callbacks = [], settled }: StepFacts): string | undefined {
  if (!settled || callbacks.length === 0) return undefined;
  if (callbacks.some(({ total, isWatched, isPartial }) => total > 0 || !isWatched || isPartial))
    return undefined;
  const { calls } = builtInMethod("Promise", name);
  if (calls === "on-fulfilled" && settled.rejected) return "jumped over by the rejection";
  return calls === "on-rejected" && !settled.rejected ? "nothing to catch" : undefined;
}

export function callWords({ total, isPartial }: CallLog): string {
  if (total === 0) return isPartial ? "no call seen" : "never called";
  return `called ${isPartial ? "at least " : ""}${total === 1 ? "once" : plural(total, "time")}`;
}

/** For the changes that a value alone would not show. */
function flowWords({ kind, before, after, hasMoved }: ItemFlow): string | undefined {
  if (!after) return undefined;
  if (kind === "grouped") return plural(after.total, "group");
  if (kind === "kept" && before) return `kept ${formatCount(after.total)} of ${formatCount(before.total)}`;
  if (hasMoved === undefined) return undefined;
  return hasMoved ? "reordered" : "same order";
}

/** `name` is the link's member name. */
export function summarise(name: string, facts: StepFacts): Summary {
  const { value, passage, flow, count, outcome } = facts;
  if (outcome === "threw") return { shown: value };
  if (passage) {
    const text = passedText(passage);
    const kind = passage.signals.some((signal) => signal.kind === "error") ? "error" : "list";
    return {
      words: passageWords(passage),
      shown: text ? { kind, text } : undefined,
      isAlert: overWords(passage) !== undefined,
    };
  }
  if (!value) return {};
  if (isShownByName(value)) return { shown: { kind: "note", text: value.text } };

  const idle = idleReason(name, facts);
  if (idle) return { words: idle };
  const settlement = settlementOf(facts);
  if (settlement)
    return { words: settlement.rejected ? "rejected with" : "resolved to", shown: settlement.value };

  const isShort = preview(value, VALUE_ROOM).length <= SHORT_VALUE;
  const words = flow && flowWords(flow);
  if (words) return { words, shown: isShort ? value : undefined };
  if (count === undefined || isShort) return { shown: value };
  return { words: plural(count, flow?.kind === "split" ? "piece" : "item") };
}
