import { append, apply, defineProperty, getPrototypeOf, SafeWeakMap } from "./values/builtins";

type Open = (this: object) => Iterator<unknown>;

const origins = new SafeWeakMap<object, () => { items: unknown[]; arePairs: boolean }>();

function watchMethod(
  prototype: object,
  name: "keys" | "values" | "entries",
  next: () => IteratorResult<unknown>,
): void {
  const open = (prototype as Record<string, Open>)[name];
  const wrapper = {
    [name](this: object): Iterator<unknown> {
      const iterator = apply(open, this, []);
      let taken = 0;
      const countingNext = (): unknown => (taken++, apply(next, iterator, []));
      defineProperty(iterator, "next", { value: countingNext, writable: true, configurable: true });
      origins.set(iterator, () => {
        const items: unknown[] = [];
        const fresh = apply(open, this, []);
        for (
          let index = 0, step = apply(next, fresh, []);
          !step.done;
          index++, step = apply(next, fresh, [])
        ) {
          if (index >= taken) append(items, step.value);
        }
        return { items, arePairs: name === "entries" };
      });
      return iterator;
    },
  }[name];
  defineProperty(prototype, name, { value: wrapper });
}

/** Node prints what `map.keys()` has left without using it up. That takes knowing its source and position. */
export function watchCollectionIterators(): void {
  for (const collection of [new Map(), new Set()]) {
    const { next } = getPrototypeOf(collection.keys()) as Iterator<unknown>;
    const prototype = getPrototypeOf(collection) as object;
    for (const name of ["keys", "values", "entries"] as const) watchMethod(prototype, name, next);
  }
}

export const remainingItems = (iterator: object): { items: unknown[]; arePairs: boolean } | undefined =>
  origins.get(iterator)?.();
