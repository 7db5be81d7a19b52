import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  ownValue,
  SafeMap,
} from "@/lib/sandbox/values/builtins";
import { TYPED_ARRAY_PROTOTYPE } from "@/lib/sandbox/values/classify";
import { proxyParts } from "@/lib/sandbox/values/proxies";

/** A method whose behaviour the language defines. */
export interface BuiltIn {
  /** `static`: it works on its first argument, not on its receiver. */
  family: "list" | "keyed" | "text" | "iterator" | "promise" | "static";
  name: string;
  /** The places of the arguments that it calls, and cannot hand to other code. */
  calls: readonly number[];
}

const KNOWN = new SafeMap<unknown, BuiltIn>();

function know(owners: object[], family: BuiltIn["family"], calls: number[], names: string): void {
  for (const owner of owners) {
    for (const name of names.split(" ")) {
      const method = ownValue(owner, name);
      if (method) KNOWN.set(method, { family, name, calls });
    }
  }
}

const LISTS = [Array.prototype, TYPED_ARRAY_PROTOTYPE];
const KEYED = [Map.prototype, Set.prototype];
const ITERATORS = [getPrototypeOf(getPrototypeOf([].values()) as object) as object];
const VISITORS = "map filter flatMap forEach some every find reduce";

know(LISTS, "list", [0], `${VISITORS} findIndex findLast findLastIndex reduceRight sort toSorted`);
know(LISTS, "list", [], "slice subarray splice toSpliced concat with flat reverse toReversed at pop shift");
know(LISTS, "list", [], "join includes indexOf lastIndexOf keys values entries");
know(KEYED, "keyed", [0], "forEach");
know(KEYED, "keyed", [], "add set union intersection difference symmetricDifference keys values entries");
know([String.prototype], "text", [1], "replace replaceAll");
know([String.prototype], "text", [], "split");
know(ITERATORS, "iterator", [0], VISITORS);
know(ITERATORS, "iterator", [], "take drop toArray");
know([Promise.prototype], "promise", [0, 1], "then");
know([Promise.prototype], "promise", [0], "catch finally");
know([Object, Map, Array], "static", [1], "groupBy from fromAsync");
know([Object], "static", [], "keys values entries fromEntries");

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
