// What happened inside a link, as plain data. Each list keeps its first entries and counts the rest.
import type { Snapshot } from "./snapshot";

export const EVIDENCE_BOUNDS = {
  /** Rows of a collection, calls of a callback, and items of an iterator or stream. */
  rows: 50,
  itemNodes: 40,
  endings: 20,
  callbacks: 12,
  arguments: 8,
} as const;

/** Where in a run something happened. */
export interface Position {
  /** Rises with everything that is recorded in a run, so it orders calls and items across links. */
  order: number;
  /** How many timer callbacks had begun. The script itself is turn 0. */
  turn: number;
  /** The round of microtasks in that turn, or 0 for the script or callback itself. Absent when it is not known. */
  round?: number;
}

export interface Moment extends Position {
  /** When that turn's timer was due, in ms after the turn in which the chain began. No clock is read for it. */
  at: number;
}

export interface Call extends Moment {
  /** From 1. The first call that throws is kept even past the bound, so numbers can jump. */
  number: number;
  /** As they were when the call began. */
  args: Snapshot[];
  /** Which argument is the link's receiver itself, as the third of `map`'s callback is. */
  receiverAt?: number;
  /** Absent while the call is in progress. */
  outcome?: "returned" | "threw";
  /** The result or the error. A promise shows what it settled to. */
  result?: Snapshot;
  /** The last `order` given out before the call ended. Absent until then. */
  until?: number;
}

/** One function that a link was given. */
export interface CallLog {
  /** Its place among the link's arguments. */
  argument: number;
  /** Its own name or, in an object such as an observer, its key. Empty for an anonymous one. */
  name: string;
  /** Its `length`. */
  parameters: number;
  /** False when watching would have changed the function's identity. Its calls are then unknown. */
  isWatched: boolean;
  total: number;
  calls: Call[];
  /** The method has returned and cannot call it again. */
  isFinal?: boolean;
  /** Set by the page for a run that was stopped: there may have been more calls than were reported. */
  isPartial?: boolean;
}

export interface Signal extends Moment {
  /** `end`: used up, or complete. `closed`: its consumer left early, by `return` or by unsubscribing. */
  kind: "item" | "error" | "end" | "closed";
  value?: Snapshot;
  /** For an iterator's item: the index of the receiver's item that it came from, if that is known. */
  from?: number;
  /** For a stream: which subscription, from 0. */
  subscription?: number;
  /** For a stream: the last `order` given out before its delivery returned. Absent until then. */
  until?: number;
}

/** What has passed through an iterator or a stream. */
export interface Passage {
  kind: "iterator" | "stream";
  /** The exact number of items. */
  total: number;
  /** How often the program pulled from the iterator, or subscribed to the stream. */
  requests: number;
  /** The first items, and the endings. */
  signals: Signal[];
  /** The iterator had ended before this chain reached it. */
  wasOver?: "used-up" | "closed" | "threw";
  /** The program had used the source before this step, and that use is not counted. */
  wasInUse?: boolean;
  /** More may have passed than was reported: the run was stopped, or later chains took over the record. */
  isPartial?: boolean;
}

export interface Row {
  /** Its place in its collection. For a group's item, its place among all the rows. */
  index: number;
  /** A Map's key, an object's, or the key of the row's group. */
  key?: string;
  value: Snapshot;
  /** The `index` of the row that it came from, if that is known. For a split string, an offset in the text. */
  from?: number;
  /** For a piece of a split string, its length. For a group's item, the size of its group. */
  size?: number;
}

export interface Rows {
  /** The exact size of the collection. */
  total: number;
  /** The first rows, in order. Those of a source also include every row that a `from` names. */
  rows: Row[];
}

export const FLOW_KINDS = [
  "kept", // filter, slice, a Set's difference: a subset, so a source row that nothing came from was dropped
  "taken", // splice: `after` holds what was taken out, and the other source rows stayed where they were
  "mapped", // map, Object.entries: one for one
  "reordered", // sort, reverse
  "expanded", // flat, flatMap: none or more for each
  "edited", // concat, with, toSpliced, add, set: a row with no `from` is new
  "grouped", // groupBy: `after.total` counts the groups
  "split", // a string into pieces
  "picked", // find, at, pop: `after` holds the result, if there is one
  "folded", // reduce, join, some: one value, so there is no `after`
  "unknown", // the method is not a built-in, its callback changed the collection, or the step is a head
] as const;

/** A collection before and after a link. */
export interface ItemFlow {
  kind: (typeof FLOW_KINDS)[number];
  before?: Rows;
  after?: Rows;
  /** For `reordered`: whether any item has another place now. Absent when that is not known. */
  hasMoved?: boolean;
  /** The start of the string that was split. */
  text?: string;
}

/** What goes on happening after a link has returned, as well as while it runs. */
export interface Activity {
  /** The step has begun. Sent only where the record of the step before does not show that. */
  hasBegun?: boolean;
  callbacks?: CallLog[];
  passage?: Passage;
  settled?: Settling;
}

/** When a link's promise was seen to have settled, which is one round after it did. */
export interface Settling extends Position {
  rejected: boolean;
  /** For a promise's own `then`, `catch` or `finally`: when it ran its handler, or passed over it. */
  reached?: Position;
}
