import {
  BUILT_IN_METHODS,
  type BuiltInMethod,
  callbackPlaces,
  type ItemSource,
  type Owner,
} from "@/lib/model/built-in-methods";
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  ownValue,
  SafeMap,
} from "@/lib/sandbox/values/builtins";
import { TYPED_ARRAY_PROTOTYPE } from "@/lib/sandbox/values/classify";
import { proxyParts } from "@/lib/sandbox/values/proxies";

/** What the tracer needs to know of a method in the table. */
export interface BuiltIn {
  /** `static`: it works on its first argument, not on its receiver. */
  family: "list" | "keyed" | "text" | "iterator" | "promise" | "static";
  /** The places of the arguments that it calls, and cannot hand to other code. */
  calls: readonly number[];
  items: ItemSource | undefined;
  mutates: boolean;
  changesAt: BuiltInMethod["changesAt"];
}

const FAMILIES: Partial<Record<Owner, [family: BuiltIn["family"], ...holders: object[]]>> = {
  Array: ["list", Array.prototype, TYPED_ARRAY_PROTOTYPE],
  Map: ["keyed", Map.prototype],
  Set: ["keyed", Set.prototype],
  String: ["text", String.prototype],
  Iterator: ["iterator", getPrototypeOf(getPrototypeOf([].values()) as object) as object],
  Promise: ["promise", Promise.prototype],
  ArrayConstructor: ["static", Array],
  MapConstructor: ["static", Map],
  ObjectConstructor: ["static", Object],
};

// Filled before the reader's code starts, and keyed by the function, so a replaced method is not known.
// Each entry has every field, because a missing one would be read from Object.prototype.
const KNOWN = new SafeMap<unknown, BuiltIn>();
for (const entry of BUILT_IN_METHODS) {
  const [family, ...holders] = FAMILIES[entry.owner] ?? [];
  const { items, changesAt } = entry;
  if (!family || !(items || entry.calls || changesAt)) continue;
  const builtIn = { family, calls: callbackPlaces(entry), items, mutates: !!entry.mutates, changesAt };
  for (const holder of holders) {
    const method = ownValue(holder, entry.name);
    if (method) KNOWN.set(method, builtIn);
  }
}

const STRING_PROTOTYPE = String.prototype;

export const builtInOf = (method: unknown): BuiltIn | undefined => KNOWN.get(method);

/** What reading a member will give, where that can be known without running a getter or a trap. */
export function memberOf(receiver: unknown, name: string): unknown {
  let owner = typeof receiver === "string" ? STRING_PROTOTYPE : receiver;
  for (; isObject(owner) && !proxyParts(owner); owner = getPrototypeOf(owner)) {
    if (getOwnPropertyDescriptor(owner, name)) return ownValue(owner, name);
  }
  return undefined;
}
