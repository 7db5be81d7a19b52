// The answers that Node's formatter gets from V8. The build patches these into node-inspect-extracted.
import { append, NativeError, ownKeys } from "@/lib/sandbox/values/builtins";
import { remainingItems } from "@/lib/sandbox/evidence/collection-iterators";
import { settlementOf } from "@/lib/sandbox/values/promises";
import { proxyParts } from "@/lib/sandbox/values/proxies";

export { stackOf } from "@/lib/sandbox/errors/stacks";

/** Set by the console around one formatting. */
export const promiseView: { asPending?: object[]; seenPending?: object[] } = {};

export function promiseDetails(promise: object, pending: symbol, rejected: symbol): [unknown, unknown] {
  const { asPending = [], seenPending } = promiseView;
  let settlement = settlementOf(promise);
  for (let index = 0; index < asPending.length; index++)
    if (asPending[index] === promise) settlement = undefined;
  if (settlement) return [settlement.rejected ? rejected : undefined, settlement.value];
  if (seenPending) append(seenPending, promise);
  return [pending, undefined];
}

const NativeDOMException = DOMException;

/**
 * An engine notes an error's place in keys such as `line` and `sourceURL`, which on a DOMException can be
 * enumerable. They tell of the emitted code, so they are not printed.
 */
export function dropPlaceKeys(error: object, keys: PropertyKey[]): void {
  if (!(error instanceof NativeDOMException)) return;
  const placeKeys = ownKeys(new NativeError());
  const kept = keys.filter((key) => !placeKeys.includes(key as string));
  keys.splice(0, keys.length, ...kept);
}

export function proxyDetails(value: unknown, withHandler = true): unknown {
  const parts = proxyParts(value);
  return withHandler ? parts : parts?.[0];
}

export function previewEntries(iterator: object, isIterator?: boolean): unknown[] {
  if (!isIterator) return [];
  const { items = [], arePairs = false } = remainingItems(iterator) ?? {};
  if (!arePairs) return [items, false];
  const flat: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const pair = items[index] as unknown[];
    append(flat, pair[0]);
    append(flat, pair[1]);
  }
  return [flat, true];
}
