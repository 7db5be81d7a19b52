import { append, getOwnPropertyDescriptor, ownKeys, shorten } from "./builtins";

export const LENS_TEXT = 2_000;

/** What a library's object means. */
export interface LensView {
  /** SQL, a date, HTML, routes or rules. */
  text: string;
  /** A link has changed the object when this has changed. It is `text` unless given. */
  state?: string;
  /** How many items a selection has. */
  count?: number;
  /** It points at a likely mistake, as an empty selection does. */
  isAlert?: boolean;
  /** The promise that it wraps. A link then shows what that settles to. */
  promise?: unknown;
  /** For work that happens after the link has returned. Calling `listener` shows the link again. */
  watch?(listener: () => void): void;
}

/** A lens runs none of the reader's code and changes nothing. If it throws or gives nothing, the plain value is shown. */
export interface Lens {
  /** Asked about every object, so it must be quick, and read no property that may be a getter. */
  matches(object: object): boolean;
  view(object: never): LensView | undefined;
}

const lenses: Lens[] = [];

export function addLens(lens: Lens): void {
  append(lenses, lens);
}

/** A lens calls the library, and the library calls these, so none of them may be the reader's. */
const TRUSTED = [Array, Object, String, Map, Set, RegExp, Date]
  .flatMap((owner): object[] => [owner, owner.prototype])
  .concat(JSON, Math)
  .flatMap((owner) =>
    ownKeys(owner).flatMap((key) => {
      const value: unknown = getOwnPropertyDescriptor(owner, key)?.value;
      return typeof value === "function" ? [{ owner, key, value }] : [];
    }),
  );

export function areBuiltInsIntact(): boolean {
  for (let at = 0; at < TRUSTED.length; at++) {
    const { owner, key, value } = TRUSTED[at];
    if (getOwnPropertyDescriptor(owner, key)?.value !== value) return false;
  }
  return true;
}

/** `object` is no proxy. */
export function viewThroughLens(object: object): (Required<Pick<LensView, "state">> & LensView) | undefined {
  // Lenses that were added later are for narrower kinds of object.
  for (let at = lenses.length - 1; at >= 0; at--) {
    try {
      const view = lenses[at].matches(object) && areBuiltInsIntact() && lenses[at].view(object as never);
      if (view) return { ...view, text: shorten(view.text, LENS_TEXT), state: view.state ?? view.text };
    } catch {
      return undefined;
    }
  }
  return undefined;
}
