import { followIterator, noteArrayOf } from "./iterators";
import { append, apply, getPrototypeOf, isObject, SafeMap, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import { proxyParts } from "@/lib/sandbox/values/proxies";

type Way = "keys" | "values" | "entries";
type Methods = Record<Way, (this: unknown) => object> & { next(this: object): IteratorResult<unknown> };

/** The built-in methods of Maps and of Sets, by the prototype of their iterators. */
const METHODS = new SafeMap<object | null, Methods>();
for (const collection of [new Map(), new Set()]) {
  const { keys, values, entries } = collection;
  const iterator = collection.keys();
  METHODS.set(getPrototypeOf(iterator), { keys, values, entries, next: iterator.next } as Methods);
}

const origins = new SafeWeakMap<object, { collection: unknown; way: Way; methods: Methods }>();

/** Node prints what `map.keys()` has left without using it up. That takes knowing its source and position. */
export function noteOpened(collection: unknown, way: Way, iterator: unknown): unknown {
  if (!isObject(iterator) || proxyParts(iterator)) return iterator;
  noteArrayOf(iterator, collection);
  const methods = METHODS.get(getPrototypeOf(iterator));
  if (methods && !origins.has(iterator) && followIterator(iterator))
    origins.set(iterator, { collection, way, methods });
  return iterator;
}

export function remainingItems(iterator: object): { items: unknown[]; arePairs: boolean } | undefined {
  const origin = origins.get(iterator);
  if (!origin) return undefined;
  const { collection, way, methods } = origin;
  const taken = followIterator(iterator)?.taken ?? 0;
  const items: unknown[] = [];
  try {
    const fresh = apply(methods[way], collection, []);
    for (
      let index = 0, step = apply(methods.next, fresh, []);
      !step.done;
      index++, step = apply(methods.next, fresh, [])
    )
      if (index >= taken) append(items, step.value);
  } catch {
    // The method was the program's own, and its receiver is no collection.
  }
  return { items, arePairs: way === "entries" };
}
