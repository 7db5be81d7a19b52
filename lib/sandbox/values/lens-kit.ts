import { preview } from "@/lib/model/snapshot";
import { isObject, ownValue } from "./builtins";
import { prototypesOf } from "./classify";
import { readContents } from "./contents";
import type { Lens } from "./lenses";
import { behindProxies } from "./proxies";
import { takeSnapshot } from "./take-snapshot";

const MOST_FIELDS = 200;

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

  /** Any value on one line, as the inspector shows it. */
  show: (value: unknown, room = 80): string => preview(takeSnapshot(value, 2, 60), room),
};

export type LensKit = typeof lensKit;

/** What a library's lens file exports. `modules` has those of the library's modules that the program imports. */
export type CreateLenses = (
  kit: LensKit,
  modules: Record<string, object | undefined>,
) => Lens[] | Promise<Lens[]>;
