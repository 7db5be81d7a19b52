import { preview } from "@/lib/model/snapshot";
import { getOwnPropertyDescriptor, isObject, ownKeys, ownValue } from "./builtins";
import { prototypesOf } from "./classify";
import { readContents } from "./contents";
import { interceptMethod, sourceOf } from "./disguise";
import { type Lens, type LensView, viewThroughLens } from "./lenses";
import { look } from "./look";
import { behindProxies, proxyParts } from "./proxies";
import { takeSnapshot } from "./take-snapshot";

const MOST_FIELDS = 200;
/** A value inside a library's object may lead back to that object. */
const DEEPEST_SHOW = 3;
let showing = 0;

/** A lens is bundled with its library, so the runtime hands it these. None runs the reader's code. */
export const lensKit = {
  /** Like `instanceof`, with no trap and no `Symbol.hasInstance`. */
  inherits(value: unknown, prototype: object): boolean {
    const prototypes = isObject(value) ? prototypesOf(behindProxies(value)) : [];
    for (let at = 0; at < prototypes.length; at++) if (prototypes[at] === prototype) return true;
    return false;
  },

  /** An own data property, or a private field by a name such as `#props`. */
  field(value: unknown, key: PropertyKey): unknown {
    if (!isObject(value)) return undefined;
    const object = behindProxies(value);
    if (typeof key !== "string" || key[0] !== "#") return ownValue(object, key);
    return readContents(object, MOST_FIELDS).slots.find((slot) => slot.key === key)?.value;
  },

  /** A proxy's target and handler. */
  proxyParts,

  /** Any value on one line, as the inspector shows it. */
  show(value: unknown, room = 80, depth = 2): string {
    if (showing >= DEEPEST_SHOW && isObject(value)) return "…";
    showing++;
    try {
      return preview(takeSnapshot(value, depth, 60), room);
    } finally {
      showing--;
    }
  },

  /** What another lens makes of a value. */
  viewOf: (value: unknown): LensView | undefined =>
    isObject(value) ? viewThroughLens(behindProxies(value)) : undefined,

  /** An object's own keys. Any other value has none. */
  keys: (value: unknown): PropertyKey[] => (isObject(value) ? ownKeys(behindProxies(value)) : []),

  /** An accessor's function, which is not run. */
  getter: (value: unknown, key: PropertyKey): unknown =>
    isObject(value) ? getOwnPropertyDescriptor(behindProxies(value), key)?.get : undefined,

  /** A function's text, which tells a library's function from the reader's. Any other value has none. */
  source: (value: unknown): string => (typeof value === "function" ? sourceOf(value) : ""),

  /** For a library that keeps in closures what a lens has to show. */
  interceptMethod,

  /** For a lens that records while the program runs. */
  look,
};

export type LensKit = typeof lensKit;

/** What a library's lens file exports. `modules` has those of the library's modules that the program imports. */
export type CreateLenses = (
  kit: LensKit,
  modules: Record<string, object | undefined>,
) => Lens[] | Promise<Lens[]>;
