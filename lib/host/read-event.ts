import * as v from "valibot";
import { EVIDENCE_BOUNDS, FLOW_KINDS } from "@/lib/model/evidence";
import { LIMITS } from "@/lib/model/limits";
import type { RunEvent } from "@/lib/model/protocol";
import { type Snapshot, SNAPSHOT_BOUNDS } from "@/lib/model/snapshot";

const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const upTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const list = <Item>(item: v.GenericSchema<unknown, Item>, most: number): v.GenericSchema<unknown, Item[]> =>
  v.pipe(
    v.custom<unknown[]>((value) => Array.isArray(value) && value.length <= most),
    v.array(item),
  );

const count = upTo(Number.MAX_SAFE_INTEGER);
const isShort = (value: unknown): boolean =>
  typeof value === "string" && value.length <= SNAPSHOT_BOUNDS.text * 10;
const shortText = v.custom<string>(isShort);
const entryText = text(LIMITS.consoleEntryLength);
const KINDS = [
  "string",
  "number",
  "keyword",
  "symbol",
  "function",
  "error",
  "note",
  "lens",
  "object",
  "list",
];

/** Written out because a schema cannot bound the size of a whole tree, and a message may hold cycles. */
function isSnapshot(root: unknown, nodes: number): boolean {
  let room = nodes * 2;
  function fits(value: unknown, depth: number): boolean {
    if (typeof value !== "object" || !value || depth > SNAPSHOT_BOUNDS.depth || room-- === 0) return false;
    const { kind, text, omitted = 0, entries = [] } = value as Snapshot;
    if (!KINDS.includes(kind) || !isShort(text) || !Number.isSafeInteger(omitted) || !Array.isArray(entries))
      return false;
    for (const entry of entries) if (!isShort(entry?.label) || !fits(entry.value, depth + 1)) return false;
    return true;
  }
  return fits(root, 0);
}

const snapshot = v.custom<Snapshot>((value) => isSnapshot(value, SNAPSHOT_BOUNDS.nodes));
const item = v.custom<Snapshot>((value) => isSnapshot(value, EVIDENCE_BOUNDS.itemNodes));
const chain = upTo(LIMITS.sourceLength);
const place = v.object({
  chain,
  run: count,
  step: upTo(LIMITS.linksInChain),
  stage: v.optional(upTo(LIMITS.linksInChain)),
});
const position = v.object({ order: count, turn: count, round: v.optional(count) });
const moment = { ...position.entries, at: count };

const row = v.object({
  index: count,
  key: v.optional(shortText),
  value: item,
  from: v.optional(count),
  size: v.optional(count),
});
// A source has its own first rows, and those that the result's came from.
const rows = v.optional(v.object({ total: count, rows: list(row, EVIDENCE_BOUNDS.rows * 2) }));
const flow = v.object({
  kind: v.picklist(FLOW_KINDS),
  before: rows,
  after: rows,
  hasMoved: v.optional(v.boolean()),
  text: v.optional(shortText),
});

const call = v.object({
  ...moment,
  number: count,
  args: list(item, EVIDENCE_BOUNDS.arguments),
  receiverAt: v.optional(count),
  outcome: v.optional(v.picklist(["returned", "threw"])),
  result: v.optional(item),
  until: v.optional(count),
});
const log = v.object({
  argument: count,
  name: shortText,
  parameters: count,
  isWatched: v.boolean(),
  isFinal: v.optional(v.boolean()),
  total: count,
  calls: list(call, EVIDENCE_BOUNDS.rows + 1),
});

const signal = v.object({
  ...moment,
  kind: v.picklist(["item", "error", "end", "closed"]),
  value: v.optional(item),
  from: v.optional(count),
  subscription: v.optional(count),
  until: v.optional(count),
});
const passage = v.object({
  kind: v.picklist(["iterator", "stream"]),
  total: count,
  requests: count,
  signals: list(signal, EVIDENCE_BOUNDS.rows + EVIDENCE_BOUNDS.endings),
  wasOver: v.optional(v.picklist(["used-up", "closed", "threw"])),
  wasInUse: v.optional(v.boolean()),
  isPartial: v.optional(v.boolean()),
});

const record = v.object({
  outcome: v.picklist(["returned", "threw", "skipped"]),
  value: v.optional(snapshot),
  raw: v.optional(snapshot),
  identity: v.optional(v.picklist(["same", "other", "primitive"])),
  objectId: v.optional(count),
  lineage: v.optional(list(shortText, 100)),
  mutation: v.optional(
    v.object({
      verdict: v.picklist(["changed", "unchanged", "unknown"]),
      changes: list(
        v.object({ path: shortText, before: shortText, after: shortText, summary: v.optional(shortText) }),
        20,
      ),
      isIterator: v.optional(v.boolean()),
    }),
  ),
  count: v.optional(count),
  flow: v.optional(flow),
});

const event = v.variant("type", [
  v.object({ type: v.literal("started") }),
  v.object({ type: v.literal("failed-to-start") }),
  v.object({
    type: v.literal("console"),
    entry: v.object({
      level: v.picklist(["log", "warn", "error", "uncaught"]),
      text: entryText,
      line: v.optional(count),
      values: v.optional(list(snapshot, EVIDENCE_BOUNDS.arguments)),
      position: v.optional(position),
    }),
  }),
  v.object({ type: v.literal("reprinted"), index: upTo(LIMITS.consoleEntries), text: entryText }),
  v.object({
    type: v.literal("limit"),
    limit: v.picklist(["consoleEntries", "consoleEntryLength", "htmlLength"]),
  }),
  v.object({ type: v.literal("began"), place }),
  v.object({ type: v.literal("step"), place, record }),
  v.object({
    type: v.literal("settled"),
    place,
    value: snapshot,
    settling: v.object({ ...position.entries, rejected: v.boolean(), reached: v.optional(position) }),
  }),
  v.object({ type: v.literal("calls"), place, slot: upTo(EVIDENCE_BOUNDS.callbacks), log }),
  v.object({ type: v.literal("passage"), place, passage }),
  v.object({ type: v.literal("counts"), chain, counts: list(count, LIMITS.linksInChain + 1) }),
  v.object({ type: v.literal("check"), index: upTo(1_000), failure: v.optional(entryText) }),
  v.object({ type: v.literal("unparsed"), message: entryText }),
  v.object({ type: v.literal("html"), html: text(LIMITS.htmlLength) }),
  v.object({ type: v.literal("done"), stalled: v.boolean() }),
]);

/** Nothing from the sandbox is trusted: a message of the wrong shape or size is dropped. */
export function readEvent(message: unknown): RunEvent | undefined {
  const result = v.safeParse(event, message);
  return result.success ? result.output : undefined;
}
