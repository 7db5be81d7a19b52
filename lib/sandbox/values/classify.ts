import { append, getPrototypeOf, isArray, ownValue, SafeMap, shorten } from "./builtins";
import { behindProxies } from "./proxies";

/** `sealed` objects keep their state where no code can read it without changing it. */
export type Shape =
  | "plain"
  | "array"
  | "typed-array"
  | "buffer"
  | "view"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "url"
  | "query"
  | "error"
  | "promise"
  | "sealed";

export const isListShape = (shape: Shape): boolean =>
  shape === "array" || shape === "typed-array" || shape === "buffer" || shape === "view";

const prototypeOf = (object: object, steps = 1): object =>
  steps === 0 ? object : prototypeOf(getPrototypeOf(object) as object, steps - 1);

export const TYPED_ARRAY_PROTOTYPE = prototypeOf(Uint8Array.prototype);
const { toStringTag } = Symbol;

const SHAPES = new SafeMap<object, Shape>()
  .set(TYPED_ARRAY_PROTOTYPE, "typed-array")
  .set(Map.prototype, "map")
  .set(Set.prototype, "set")
  .set(Date.prototype, "date")
  .set(RegExp.prototype, "regexp")
  .set(URL.prototype, "url")
  .set(URLSearchParams.prototype, "query")
  .set(Error.prototype, "error")
  .set(Promise.prototype, "promise")
  .set(WeakMap.prototype, "sealed")
  .set(WeakSet.prototype, "sealed")
  .set(ArrayBuffer.prototype, "buffer")
  .set(DataView.prototype, "view")
  .set(prototypeOf([].values(), 2), "sealed")
  .set(prototypeOf(async function* () {}.prototype, 2), "sealed");

const LONGEST_LINEAGE = 50;

/** The object's prototypes, nearest first, found without firing a proxy's trap. */
export function prototypesOf(object: object): object[] {
  const prototypes: object[] = [];
  for (let next = getPrototypeOf(object); next && prototypes.length < LONGEST_LINEAGE;) {
    const prototype = behindProxies(next);
    append(prototypes, prototype);
    next = getPrototypeOf(prototype);
  }
  return prototypes;
}

export function shapeOf(object: object, prototypes: object[]): Shape {
  if (isArray(object)) return "array";
  for (let index = 0; index < prototypes.length; index++) {
    const shape = SHAPES.get(prototypes[index]);
    if (shape) return shape;
  }
  return "plain";
}

export function nameOf(callable: object): string {
  const name = ownValue(behindProxies(callable), "name");
  return typeof name === "string" ? shorten(name, 100) : "";
}

/** The names of the object's class and its base classes. */
export function lineageOf(prototypes: object[]): string[] {
  const names: string[] = [];
  for (let index = 0; index < prototypes.length; index++) {
    const prototype = prototypes[index];
    const maker = ownValue(prototype, "constructor");
    const name = typeof maker === "function" ? nameOf(maker) : ownValue(prototype, toStringTag);
    if (typeof name === "string") append(names, shorten(name, 100) || "(anonymous)");
  }
  return names;
}
