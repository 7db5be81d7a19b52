import "@/lib/sandbox/globals/polyfills";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { BUILT_IN_METHODS, builtInMethod, callbackPlaces, type Owner } from "./built-in-methods";

/** A new receiver for each owner, and arguments that give its methods something to do. */
const SAMPLES: Record<Owner, () => [receiver: unknown, ...args: unknown[]]> = {
  Array: () => [[30, 10, 20], 1, 0],
  Map: () => [new Map([[1, 10]]), 1, 20],
  Set: () => [new Set([1, 2]), 1],
  URLSearchParams: () => [new URLSearchParams("b=1&a=2"), "b", "1"],
  Iterator: () => [[30, 10, 20].values(), 1],
  Promise: () => [Promise.resolve(1)],
  String: () => [" Text ", "e"],
  Number: () => [1.25, 1],
  Date: () => [new Date(2000, 5, 15, 12), 3],
  ArrayConstructor: () => [Array, [30, 10]],
  MapConstructor: () => [Map, [30, 10]],
  ObjectConstructor: () => [Object, [[1, 10]], { extra: { value: 1, enumerable: true } }],
  JSON: () => [JSON, "[1]"],
};

const setMethod = () => [new Set([1, 2]), new Set([2, 3])];
const EXCEPTIONS: Record<string, () => unknown[]> = {
  "Array.splice": () => [[30, 10, 20], 1, 1],
  "Array.subarray": () => [Uint8Array.of(30, 10), 1],
  "Array.set": () => [Uint8Array.of(30, 10), [1]],
  "Set.add": () => [new Set([1]), 2],
  "Set.union": setMethod,
  "Set.intersection": setMethod,
  "Set.difference": setMethod,
  "Set.symmetricDifference": setMethod,
  "URLSearchParams.set": () => [new URLSearchParams("b=1"), "b", "2"],
  "String.normalize": () => ["text"],
  "String.toLocaleLowerCase": () => ["Text"],
  "String.toLocaleUpperCase": () => ["Text"],
  "ObjectConstructor.defineProperty": () => [Object, {}, "extra", { value: 1, enumerable: true }],
};

const stateOf = (value) => [inspect(value), Object.isExtensible(value), Object.getPrototypeOf(value)];

/** Calls the method, with a function in each of `places`, and reports what happened. */
async function observe(owner: Owner, name: string, places: readonly number[], isRejected = false) {
  const [sample, ...args] = (EXCEPTIONS[`${owner}.${name}`] ?? SAMPLES[owner])();
  const receiver = isRejected ? Promise.reject(new Error("no")) : sample;
  const calls: { place: number; args: unknown[] }[] = [];
  for (const place of places)
    args[place] = (...given) => {
      calls.push({ place, args: given });
      return /sort/i.test(name) ? given[0] - given[1] : [];
    };
  const target = /Constructor|JSON/.test(owner) ? args[0] : receiver;
  const before = stateOf(target);
  const result = receiver[name](...args);
  const mutated = stateOf(target).some((part, at) => part !== before[at]);
  if (result instanceof Promise) await result.catch(() => {});
  else if (result?.next) Array.from(result);
  return { target, result, mutated, calls };
}

test.each(BUILT_IN_METHODS)("$owner $name does what the table says", async (method) => {
  const { owner, name, mutates, returns, twin } = method;
  const places = callbackPlaces(method);
  const { target, result, mutated, calls } = await observe(owner, name, places);
  expect(mutated).toBe(mutates !== undefined);
  if (typeof target === "object") expect(result === target).toBe(returns === "target");
  if (returns === "item") expect([...SAMPLES[owner]()[0].values()]).toContain(result);
  if (twin) {
    expect(builtInMethod(owner, twin).returns).toBe("copy");
    expect((await observe(owner, twin, places)).result).toEqual(result);
  }

  if (owner === "Promise") {
    const rejected = await observe(owner, name, places, true);
    const expected = { "on-fulfilled": [[0], [1]], "on-rejected": [[], [0]], "on-settled": [[0], [0]] };
    expect([calls, rejected.calls].map((made) => made.map(({ place }) => place))).toEqual(
      expected[method.calls as keyof typeof expected],
    );
  } else expect([...new Set(calls.map(({ place }) => place))]).toEqual(places);
  // The second argument is another item for these two roles, and the index for the others.
  if (owner === "Array" && method.calls)
    expect((calls[0].args[1] as number) >= 10).toBe(["reducer", "comparator"].includes(method.calls));
});

test("the table has every array method that mutates or calls back", async () => {
  const names = Object.getOwnPropertyNames(Array.prototype).filter((name) => name !== "length");
  for (const name of names) {
    const { mutates, calls } = builtInMethod("Array", name);
    const seen = await observe("Array", name, [0]);
    expect([name, seen.mutated, seen.calls.length > 0]).toEqual([
      name,
      // With a function as its first argument, `copyWithin` copies each item onto itself.
      mutates !== undefined && name !== "copyWithin",
      calls !== undefined,
    ]);
  }
});
