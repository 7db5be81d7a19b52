import type { Change, Mutation } from "@/lib/model/protocol";
import { summariseChange } from "@/lib/model/collection-change";
import { preview } from "@/lib/model/snapshot";
import { append, isArray, isObject, ownValue, SafeMap, sameValue, shorten } from "./builtins";
import { ACCESSOR, type Contents, readContents, readMeaning, type Slot } from "./contents";
import { behindProxies } from "./proxies";
import { keyText, snapshotOf, takeSnapshot } from "./take-snapshot";

const SLOTS_IN_CAPTURE = 20_000;
/** Past this total, captures become small, so that large receivers cannot use up the time limit. */
const SLOTS_IN_RUN = 1_000_000;
const SLOTS_WHEN_SPENT = 200;
/** A list that is too long to compare whole is not worth reading far. */
const SLOTS_OF_LONG_LIST = 500;
const CHANGES_SHOWN = 6;

interface Reached {
  contents: Contents;
  limit: number;
  parent?: Reached;
  via?: Slot;
}

/** All that can be reached from a receiver, by reference, as it was before a link ran. */
export interface Capture {
  reached: Reached[];
  byObject: Map<object, Contents>;
  isWhole: boolean;
}

let slotsRead = 0;

/** Deeper in a receiver, a cache, an iterator or a signal's listeners do not count, or most libraries' links would be in doubt. */
function hidesState({ shape, platform }: Contents, isReceiver: boolean): boolean {
  if (platform?.state === "hidden") return isReceiver || platform.fields.length === 0;
  return isReceiver && shape === "sealed";
}

export function capture(receiver: unknown): Capture {
  const result: Capture = { reached: [], byObject: new SafeMap(), isWhole: true };
  let room = slotsRead < SLOTS_IN_RUN ? SLOTS_IN_CAPTURE : SLOTS_WHEN_SPENT;

  function reach(value: unknown, parent?: Reached, via?: Slot): void {
    // A function inside an object is behaviour, not state.
    if (!isObject(value) || (parent && typeof value === "function")) return;
    const object = behindProxies(value);
    if (result.byObject.has(object)) return;
    if (room <= 0) {
      result.isWhole = false;
      return;
    }
    if (
      isArray(object) &&
      (ownValue(object, "length") as number) > SLOTS_IN_CAPTURE &&
      room > SLOTS_OF_LONG_LIST
    )
      room = SLOTS_OF_LONG_LIST;
    const contents = readMeaning(object, room);
    result.byObject.set(object, contents);
    append(result.reached, { contents, limit: room, parent, via });
    if (contents.omitted > 0 || hidesState(contents, !parent)) result.isWhole = false;
    room -= contents.slots.length + 1;
    slotsRead += contents.slots.length + 1;
  }

  reach(receiver);
  for (let index = 0; index < result.reached.length; index++) {
    const parent = result.reached[index];
    const { slots, object } = parent.contents;
    for (let at = 0; at < slots.length; at++) {
      if (typeof object === "function" && slots[at].key === "prototype") continue;
      reach(slots[at].value, parent, slots[at]);
      if (slots[at].role === "pair") reach(slots[at].key, parent, slots[at]);
    }
  }
  return result;
}

function pathOf(parent: Reached | undefined, slot: Slot | undefined): string {
  let path = "";
  for (
    let owner = parent, via = slot;
    owner && via && path.length < 200;
    via = owner.via, owner = owner.parent
  ) {
    const isIndexed = via.role === "item" || via.role === "pair";
    path = (isIndexed ? `[${keyText(via)}]` : `${owner.parent ? "." : ""}${keyText(via)}`) + path;
  }
  return shorten(path, 200);
}

function isUnchanged(before: Contents, after: Contents): boolean {
  if (before.size !== after.size || before.text !== after.text || before.omitted !== after.omitted)
    return false;
  if (before.slots.length !== after.slots.length) return false;
  for (let at = 0; at < before.slots.length; at++) {
    const one = before.slots[at];
    if (!sameValue(one.key, after.slots[at].key) || !sameValue(one.value, after.slots[at].value))
      return false;
  }
  return true;
}

/** A getter that replaces itself with its value, or a method bound on first use, changes nothing that a caller sees. */
function isLazySetUp(before: Slot | undefined, after: Slot, { prototypes }: Contents): boolean {
  if (before) return before.value === ACCESSOR;
  for (let at = 0; at < prototypes.length; at++) {
    const { slots } = readContents(prototypes[at], 500);
    for (let index = 0; index < slots.length; index++) {
      if (slots[index].key === after.key) return slots[index].value === ACCESSOR;
    }
  }
  return false;
}

const isSameItem = (one: Slot, other: Slot): boolean =>
  sameValue(one.value, other.value) && (one.role === "item" || sameValue(one.key, other.key));

/** Whether two lists of one length hold the same items. */
function isReordered(before: Slot[], after: Slot[], size: number): boolean {
  const counts = new SafeMap<unknown, number>();
  for (let at = 0; at < size; at++) counts.set(before[at].value, (counts.get(before[at].value) ?? 0) + 1);
  let hasMoved = false;
  for (let at = 0; at < size; at++) {
    const left = counts.get(after[at].value);
    if (!left || after[at].role !== "item") return false;
    counts.set(after[at].value, left - 1);
    hasMoved ||= !sameValue(before[at].value, after[at].value);
  }
  return hasMoved;
}

function summarise(
  before: Contents,
  after: Contents,
  at: number | undefined,
  show: (value: unknown) => string,
): string | undefined {
  if (before.size === undefined || after.size === undefined || before.omitted + after.omitted > 0)
    return undefined;
  if (before.size === after.size)
    return isReordered(before.slots, after.slots, after.size) ? "reordered" : undefined;
  return summariseChange({
    before: before.size,
    after: after.size,
    at,
    isSame: (was, is) => isSameItem(before.slots[was], after.slots[is]),
    show(side, index) {
      const slot = (side === "before" ? before : after).slots[index];
      return (slot.role === "pair" ? `${keyText(slot)} => ` : "") + show(slot.value);
    },
  });
}

/** `changedAt`: the index at which a built-in method added items to the receiver or removed them. */
export function findMutation({ reached, byObject, isWhole }: Capture, changedAt?: number): Mutation {
  const changes: Change[] = [];
  const asItWas = (value: unknown): string =>
    preview(
      snapshotOf(value, 2, (object) => byObject.get(object) ?? readMeaning(object, 20)),
      70,
    );
  const asItIs = (value: unknown): string => preview(takeSnapshot(value, 2), 70);

  function compareProperties(owner: Reached, after: Contents): void {
    const earlier = new SafeMap<unknown, Slot>();
    const { slots } = owner.contents;
    for (let at = 0; at < slots.length; at++) earlier.set(slots[at].key, slots[at]);
    const report = (slot: Slot, before: string, now: string): void => {
      if (changes.length < CHANGES_SHOWN)
        append(changes, {
          path: pathOf(owner, slot),
          before,
          after: now === before ? `another ${now}` : now,
        });
    };
    for (let at = 0; at < after.slots.length && changes.length < CHANGES_SHOWN; at++) {
      const slot = after.slots[at];
      const old = earlier.get(slot.key);
      earlier.delete(slot.key);
      if ((old && sameValue(old.value, slot.value)) || isLazySetUp(old, slot, after)) continue;
      report(slot, old ? asItWas(old.value) : "absent", asItIs(slot.value));
    }
    if (changes.length < CHANGES_SHOWN)
      earlier.forEach((slot) => report(slot, asItWas(slot.value), "absent"));
  }

  for (let index = 0; index < reached.length && changes.length < CHANGES_SHOWN; index++) {
    const { contents: before, limit, parent, via } = reached[index];
    const after = (before.view ? readMeaning : readContents)(before.object, limit);
    if (isUnchanged(before, after)) continue;
    const isWholeValue =
      before.size !== undefined || before.text !== after.text || before.omitted !== after.omitted;
    const whole = isWholeValue && {
      path: pathOf(parent, via),
      before: asItWas(before.object),
      after: asItIs(before.object),
      summary: summarise(before, after, parent ? undefined : changedAt, asItIs),
    };
    // A collection reads best as a whole, unless the change lies beyond its preview.
    const found = changes.length;
    if (!whole || (whole.before === whole.after && !whole.summary)) compareProperties(reached[index], after);
    if (whole && changes.length === found) append(changes, whole);
  }
  return { verdict: changes.length > 0 ? "changed" : isWhole ? "unchanged" : "unknown", changes };
}
