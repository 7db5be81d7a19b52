import { getPrototypeOf, SafeMap } from "@/lib/sandbox/values/builtins";
import type { Lens, LensView } from "@/lib/sandbox/values/lenses";

export type View = (object: never) => LensView | undefined;

/** One lens for objects of exactly these classes. A subclass of the reader's has fields of its own to show. */
export function lensByPrototype(entries: [prototype: unknown, view: View | undefined][]): Lens {
  const views = new SafeMap<unknown, View | undefined>();
  for (const [prototype, view] of entries) views.set(prototype, view);
  return {
    matches: (object) => views.get(getPrototypeOf(object)) !== undefined,
    view: (object) => views.get(getPrototypeOf(object))?.(object),
  };
}
