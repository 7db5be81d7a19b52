// Where each item of a built-in list method's result came from. It follows from what the method is defined to
// do, never from finding an equal value, so `[7, 7].filter(…)` can tell its sevens apart.
import type { ItemSource } from "@/lib/model/built-in-methods";
import type { ItemFlow } from "@/lib/model/evidence";
import { append, hasOwn, isArray, ownValue, SafeMap, sameValue, trunc } from "@/lib/sandbox/values/builtins";
import { ACCESSOR, HOLE, itemAt, type Slot } from "@/lib/sandbox/values/contents";
import { proxyParts } from "@/lib/sandbox/values/proxies";

export interface ListCall {
  items: ItemSource | undefined;
  /** Absent when one of them was spread. */
  args: unknown[] | undefined;
  /** The receiver's items as they were, and how many there were. */
  source: object;
  size: number;
  /** The result, its first items, and how many it has. */
  result: object | undefined;
  shown: Slot[];
  total: number;
  /** For each of the result's first items, the index that the callback had when it gave or chose that item. */
  chosen: number[] | undefined;
}

export interface Origins {
  kind: ItemFlow["kind"];
  from?(index: number): number | undefined;
  hasMoved?: boolean;
}

const UNKNOWN: Origins = { kind: "unknown" };

/** How far a sorted list is compared with its source. */
const MOST_COMPARED = 100_000;
const NEGATIVE_ZERO = Symbol("-0");

const argument = (args: unknown[], at: number): unknown => (at < args.length ? args[at] : undefined);
const listed =
  (indices: number[]) =>
  (index: number): number | undefined =>
    index < indices.length ? indices[index] : undefined;

/** Gives nothing for a bound that is not a number, since converting an object would run the program's code. */
function integerOf(value: unknown, fallback: number): number | undefined {
  if (value === undefined) return fallback;
  return typeof value === "number" ? trunc(value) || 0 : undefined;
}

/** The index that a first argument such as that of `slice` stands for. */
export function indexFrom(args: unknown[] | undefined, size: number): number | undefined {
  const index = args && integerOf(argument(args, 0), 0);
  if (index === undefined) return undefined;
  return index < 0 ? (size + index < 0 ? 0 : size + index) : index > size ? size : index;
}

/** How many items a value gives when it is flattened, counted up to `most`. Unknown for a proxy, whose traps must not run. */
export function flatSize(value: unknown, depth: number, most: number): number | undefined {
  if (depth < 1 || !isArray(value)) return 1;
  if (proxyParts(value)) return undefined;
  let size = 0;
  for (let at = 0, length = ownValue(value, "length") as number; at < length && size < most; at++) {
    const inner = hasOwn(value, at) ? flatSize(ownValue(value, at), depth - 1, most - size) : 0;
    if (inner === undefined) return undefined;
    size += inner;
  }
  return size;
}

function ofFlat({ args, source, size, shown }: ListCall): Origins {
  const depth = args && integerOf(argument(args, 0), 1);
  if (depth === undefined) return UNKNOWN;
  const origins: number[] = [];
  for (let at = 0; at < size && origins.length < shown.length; at++) {
    const item = itemAt(source, at);
    const count = item === HOLE ? 0 : flatSize(item, depth, shown.length);
    if (count === undefined) return UNKNOWN;
    for (let made = 0; made < count; made++) append(origins, at);
  }
  return { kind: "expanded", from: listed(origins) };
}

/** `toSorted` reads a hole as `undefined`, and a Map would not tell the two zeros apart. */
const sortKey = (item: unknown): unknown =>
  item === HOLE ? undefined : sameValue(item, -0) ? NEGATIVE_ZERO : item;

function hasSortMoved({ source, result, size }: ListCall): boolean | undefined {
  for (let at = 0; at < size; at++) {
    const item = itemAt(source, at);
    if (!result || item === ACCESSOR || at >= MOST_COMPARED) return undefined;
    if (!sameValue(sortKey(item), sortKey(itemAt(result, at)))) return true;
  }
  return false;
}

/** A sort is a stable permutation: the second 7 of the result is the second 7 of the source. */
function ofSort(call: ListCall): Origins {
  const { source, size, shown } = call;
  // `sort` keeps holes, and puts them after every `undefined`.
  const keepsHoles = call.result !== undefined && size > 0 && itemAt(call.result, size - 1) === HOLE;
  const keyOf = (item: unknown): unknown => (keepsHoles && item === HOLE ? HOLE : sortKey(item));
  const waiting = new SafeMap<unknown, { places: number[]; found: number }>();
  for (let index = 0; index < shown.length; index++) {
    const twins = waiting.get(keyOf(shown[index].value)) ?? { places: [], found: 0 };
    append(twins.places, index);
    waiting.set(keyOf(shown[index].value), twins);
  }
  const origins = new SafeMap<number, number>();
  let hasMoved = false;
  for (let at = 0; at < size && origins.size < shown.length; at++) {
    const item = itemAt(source, at);
    if (item === ACCESSOR) return UNKNOWN;
    const twins = waiting.get(keyOf(item));
    if (!twins || twins.found === twins.places.length) continue;
    const place = twins.places[twins.found++];
    origins.set(place, at);
    hasMoved ||= place !== at;
  }
  return { kind: "reordered", from: (index) => origins.get(index), hasMoved: hasMoved || hasSortMoved(call) };
}

function ofToSpliced(call: ListCall, start: number, args: unknown[]): Origins {
  const added = args.length > 2 ? args.length - 2 : 0;
  const shift = call.size - call.total;
  return {
    kind: "edited",
    from: (index) => (index < start ? index : index < start + added ? undefined : index + shift),
  };
}

export function listOrigins(call: ListCall): Origins {
  const { items, args, size, chosen } = call;
  const start = indexFrom(args, size);
  switch (items) {
    case "each":
      return { kind: "mapped", from: (index) => index };
    case "passed":
      return chosen ? { kind: "kept", from: listed(chosen) } : UNKNOWN;
    case "returned":
      return chosen ? { kind: "expanded", from: listed(chosen) } : UNKNOWN;
    case "found":
      return chosen ? { kind: "picked", from: listed(chosen) } : UNKNOWN;
    case "flattened":
      return ofFlat(call);
    case "sorted":
      return ofSort(call);
    case "reversed":
      return { kind: "reordered", from: (index) => size - 1 - index, hasMoved: size > 1 };
    case "range":
    case "taken":
      return start === undefined
        ? UNKNOWN
        : { kind: items === "range" ? "kept" : "taken", from: (index) => start + index };
    case "spliced":
      return start === undefined || !args ? UNKNOWN : ofToSpliced(call, start, args);
    case "replaced":
      return start === undefined
        ? UNKNOWN
        : { kind: "edited", from: (index) => (index === start ? undefined : index) };
    case "appended":
      return { kind: "edited", from: (index) => (index < size ? index : undefined) };
    case "indexed":
    case "last":
    case "first": {
      const asked = items === "indexed" ? args && integerOf(argument(args, 0), 0) : items === "last" ? -1 : 0;
      if (asked === undefined) return UNKNOWN;
      const index = asked < 0 ? size + asked : asked;
      return { kind: "picked", from: () => (index >= 0 && index < size ? index : undefined) };
    }
    default:
      return { kind: "folded" };
  }
}
