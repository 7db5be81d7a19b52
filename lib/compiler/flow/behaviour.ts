/**
 * Where a value comes from, as one function sees it. `depth` counts the properties read from there.
 * A new value is new only so far down: `[...items]` has one layer, and its elements are as old as ever.
 */
export type Origin =
  | { kind: "new"; layers: number }
  | { kind: "receiver" | "captured" | "unknown"; depth: number }
  | { kind: "argument"; index: number; depth: number };

/** What a call does, in the callee's own terms. */
export interface Behaviour {
  returns: Origin[];
  /** The objects that it changes, other than those that it made. */
  writes: Origin[];
  /** The arguments that it calls, with what it passes to them. */
  callbacks: { index: number; passes: Origin[][] }[];
  /** It adds to what is there, so a second call does not undo the first. */
  accumulates: boolean;
  throws: boolean;
  /** It prints, waits, or calls something that cannot be read. */
  opaque: boolean;
}

export const RECEIVER: Origin = { kind: "receiver", depth: 0 };
export const CAPTURED: Origin = { kind: "captured", depth: 0 };
export const UNKNOWN: Origin = { kind: "unknown", depth: 0 };
export const SHALLOW_COPY: Origin = { kind: "new", layers: 1 };
export const WHOLLY_NEW: Origin = { kind: "new", layers: Infinity };
export const argumentAt = (index: number): Origin => ({ kind: "argument", index, depth: 0 });

export const behaviour = (traits: Partial<Behaviour>): Behaviour => ({
  returns: [],
  writes: [],
  callbacks: [],
  accumulates: false,
  throws: false,
  opaque: false,
  ...traits,
});

export const OPAQUE = behaviour({ returns: [UNKNOWN], opaque: true });

export function distinct<Item>(items: Item[]): Item[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

export function partOf(origin: Origin, depth = 1): Origin {
  if (origin.kind !== "new") return { ...origin, depth: origin.depth + depth };
  return origin.layers > depth ? { kind: "new", layers: origin.layers - depth } : UNKNOWN;
}

export const partsOf = (origins: Origin[]): Origin[] => origins.map((origin) => partOf(origin));

/** A new object that holds these values. */
export const holding = (contents: Origin[]): Origin => ({
  kind: "new",
  layers:
    1 + contents.reduce((least, item) => Math.min(least, item.kind === "new" ? item.layers : 0), Infinity),
});

/** What one call gives to its callee. */
export interface Inputs {
  receiver(): Origin[];
  argument(index: number): Origin[];
}

/** Turns the callee's origins into the caller's. */
export function seenByCaller(origins: Origin[], inputs: Inputs): Origin[] {
  const translated = origins.flatMap((origin) => {
    if (origin.kind !== "receiver" && origin.kind !== "argument") return origin;
    const given = origin.kind === "argument" ? inputs.argument(origin.index) : inputs.receiver();
    return given.map((value) => partOf(value, origin.depth));
  });
  return distinct(translated);
}

export function anyOf(options: Behaviour[]): Behaviour {
  if (options.length < 2) return options.at(0) ?? OPAQUE;
  return {
    returns: distinct(options.flatMap(({ returns }) => returns)),
    writes: distinct(options.flatMap(({ writes }) => writes)),
    callbacks: distinct(options.flatMap(({ callbacks }) => callbacks)),
    accumulates: options.some(({ accumulates }) => accumulates),
    throws: options.some(({ throws }) => throws),
    opaque: options.some(({ opaque }) => opaque),
  };
}

export const isReceiver = (origin: Origin): boolean => origin.kind === "receiver" && origin.depth === 0;

export const returnsReceiver = ({ returns }: Behaviour): boolean =>
  returns.length > 0 && returns.every(isReceiver);

/** A step may hand back its receiver when there is nothing to change, and still be a copying one. */
export const returnsNew = ({ returns }: Behaviour): boolean =>
  returns.some(({ kind }) => kind === "new") &&
  returns.every((origin) => origin.kind === "new" || isReceiver(origin));

/** An object made by a factory function keeps its state in captured variables. */
export const changesOwnState = ({ writes }: Behaviour): boolean =>
  writes.some(({ kind }) => kind === "receiver" || kind === "captured");

export const hasEffects = ({ writes, opaque }: Behaviour): boolean => opaque || writes.length > 0;
