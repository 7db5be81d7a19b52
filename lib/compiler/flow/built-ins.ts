import ts from "typescript";
import {
  argumentAt,
  type Behaviour,
  behaviour,
  OPAQUE,
  partOf,
  RECEIVER,
  SHALLOW_COPY,
  UNKNOWN,
  WHOLLY_NEW,
} from "./behaviour";
import type { CheckedFile } from "./memo";
import { symbolOf } from "./references";

/** A function of the standard library. `owner` is the interface that declares it, or empty for a global. */
export interface BuiltIn {
  owner: string;
  name: string;
}

const STANDARD_FILE = /^\/lib\.[^/]*d\.ts$/;

export function builtInOf(source: CheckedFile, callee: ts.Expression): BuiltIn | undefined {
  const symbol = symbolOf(source, callee);
  const declaration = symbol?.declarations?.at(0);
  if (!symbol || !declaration || !STANDARD_FILE.test(declaration.getSourceFile().fileName)) return undefined;
  const { parent } = declaration;
  const owner = ts.isInterfaceDeclaration(parent) || ts.isClassDeclaration(parent) ? parent.name?.text : "";
  return { owner: owner ?? "", name: symbol.name };
}

export const isArrayMethod = ({ owner }: BuiltIn): boolean => owner.endsWith("Array");

const words = (text: string): Set<string> => new Set(text.split(" "));

const COLLECTION = /Array$|^(Readonly|Weak)?(Map|Set)$|^URLSearchParams$/;
const VALUE_OWNERS = words("String Number BigInt Boolean Math JSON Date RegExp Object");
const QUIET_STATICS = /^(Array|Object|Number|String|Date|Map)Constructor$/;
const QUIET_GLOBALS = words(
  "String Number BigInt Boolean Symbol Array Error structuredClone parseInt parseFloat isNaN isFinite " +
    "encodeURI encodeURIComponent decodeURI decodeURIComponent",
);

/** Array methods that change the array and return it. */
export const REARRANGES = words("sort reverse fill copyWithin");
const ADDS = words("push unshift add append");
const CHANGES = new Set([...REARRANGES, ...ADDS, ...words("pop shift splice set delete clear")]);
const COPIES = words(
  "concat slice map filter flat flatMap toSorted toReversed toSpliced with join " +
    "union intersection difference symmetricDifference",
);
const CALLS_FIRST = words(
  "map filter flatMap forEach some every find findIndex findLast findLastIndex sort toSorted",
);
const CALLS_SECOND = words("replace replaceAll from groupBy parse stringify");
const LAZY_HELPERS = words("map filter flatMap take drop");
const RETURNS_FIRST = words(
  "assign freeze seal preventExtensions defineProperty defineProperties setPrototypeOf",
);

function collectionBehaviour({ owner, name }: BuiltIn): Behaviour {
  const element = [partOf(RECEIVER)];
  const chains = owner.endsWith("Array")
    ? REARRANGES.has(name)
    : /(Map|Set)$/.test(owner) && (name === "set" || name === "add");
  const callbacks = CALLS_FIRST.has(name) ? [{ index: 0, passes: [element] }] : [];
  if (name.startsWith("reduce")) callbacks.push({ index: 0, passes: [[argumentAt(1)], element] });
  const reads = ["at", "get", "find", "findLast"].includes(name) ? element : [UNKNOWN];
  return behaviour({
    returns: chains ? [RECEIVER] : COPIES.has(name) ? [SHALLOW_COPY] : reads,
    writes: CHANGES.has(name) ? [RECEIVER] : [],
    accumulates: ADDS.has(name),
    callbacks,
  });
}

export function builtInBehaviour(builtIn: BuiltIn): Behaviour {
  const { owner, name } = builtIn;
  if (COLLECTION.test(owner)) return collectionBehaviour(builtIn);
  if (owner === "IteratorObject" && LAZY_HELPERS.has(name)) return behaviour({ returns: [SHALLOW_COPY] });
  if (owner === "Date" && name.startsWith("set"))
    return behaviour({ returns: [WHOLLY_NEW], writes: [RECEIVER] });
  if (owner === "ObjectConstructor" && RETURNS_FIRST.has(name)) {
    return behaviour({ returns: [argumentAt(0)], writes: [argumentAt(0)] });
  }
  const callbacks = CALLS_SECOND.has(name) ? [{ index: 1, passes: [] }] : [];
  if (QUIET_STATICS.test(owner) && name !== "fromAsync") {
    const result = name === "getPrototypeOf" ? UNKNOWN : name === "create" ? WHOLLY_NEW : SHALLOW_COPY;
    return behaviour({ returns: [result], callbacks });
  }
  const isQuiet = owner ? VALUE_OWNERS.has(owner) : QUIET_GLOBALS.has(name);
  return isQuiet ? behaviour({ returns: [WHOLLY_NEW], callbacks }) : OPAQUE;
}

const TEXT_STEP =
  /^(trim|pad|replace|to[A-Z]\w*Case$|(slice|substring|substr|concat|repeat|normalize|split)$)/;

/** Whether the method is one that looks as if it might change its receiver, and makes a new value instead. */
export function isCopyingBuiltIn({ owner, name }: BuiltIn): boolean {
  if (owner === "String") return TEXT_STEP.test(name);
  if (owner === "Number") return name === "toFixed" || name === "toPrecision";
  return owner === "IteratorObject" ? LAZY_HELPERS.has(name) : COLLECTION.test(owner) && COPIES.has(name);
}

const NEEDS_RECEIVER = words(
  "String Number Date RegExp Promise PromiseConstructor EventTarget AbortController",
);

export const builtInUsesThis = ({ owner }: BuiltIn): boolean =>
  COLLECTION.test(owner) || NEEDS_RECEIVER.has(owner);
