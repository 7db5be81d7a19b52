import * as v from "valibot";
import { LIMITS } from "@/lib/model/limits";
import type { RunEvent } from "@/lib/model/protocol";
import { type Snapshot, SNAPSHOT_BOUNDS } from "@/lib/model/snapshot";

const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const upTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const list = <Item>(item: v.GenericSchema<Item>, most: number): v.GenericSchema<unknown, Item[]> =>
  v.pipe(
    v.custom<Item[]>((value) => Array.isArray(value) && value.length <= most),
    v.array(item),
  );

const count = upTo(Number.MAX_SAFE_INTEGER);
const shortText = text(SNAPSHOT_BOUNDS.text * 10);
const entryText = text(LIMITS.consoleEntryLength);
const KINDS = ["string", "number", "keyword", "symbol", "function", "error", "note", "object", "list"];

/** Written out because a schema cannot bound the size of a whole tree, and a message may hold cycles. */
function isSnapshot(root: unknown): boolean {
  let room = SNAPSHOT_BOUNDS.nodes * 2;
  function fits(value: unknown, depth: number): boolean {
    if (typeof value !== "object" || !value || depth > SNAPSHOT_BOUNDS.depth || room-- === 0) return false;
    const { kind, text, omitted = 0, entries = [] } = value as Snapshot;
    if (!KINDS.includes(kind) || !v.is(shortText, text) || !v.is(count, omitted) || !Array.isArray(entries))
      return false;
    for (const entry of entries)
      if (!v.is(shortText, entry?.label) || !fits(entry.value, depth + 1)) return false;
    return true;
  }
  return fits(root, 0);
}

const snapshot = v.custom<Snapshot>(isSnapshot);
const chain = upTo(LIMITS.sourceLength);
const place = v.object({ chain, run: count, step: upTo(LIMITS.linksInChain) });

const record = v.object({
  outcome: v.picklist(["returned", "threw", "skipped"]),
  value: v.optional(snapshot),
  identity: v.optional(v.picklist(["same", "other", "primitive"])),
  objectId: v.optional(count),
  lineage: v.optional(list(shortText, 100)),
  mutation: v.optional(
    v.object({
      verdict: v.picklist(["changed", "unchanged", "unknown"]),
      changes: list(v.object({ path: shortText, before: shortText, after: shortText }), 20),
    }),
  ),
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
    }),
  }),
  v.object({ type: v.literal("reprinted"), index: upTo(LIMITS.consoleEntries), text: entryText }),
  v.object({ type: v.literal("limit"), limit: v.picklist(["consoleEntries", "consoleEntryLength"]) }),
  v.object({ type: v.literal("step"), place, record }),
  v.object({ type: v.literal("settled"), place, value: snapshot }),
  v.object({ type: v.literal("counts"), chain, counts: list(count, LIMITS.linksInChain + 1) }),
  v.object({ type: v.literal("check"), index: upTo(1_000), failure: v.optional(entryText) }),
  v.object({ type: v.literal("done"), stalled: v.boolean() }),
]);

/** Nothing from the sandbox is trusted: a message of the wrong shape or size is dropped. */
export function readEvent(message: unknown): RunEvent | undefined {
  const result = v.safeParse(event, message);
  return result.success ? result.output : undefined;
}
