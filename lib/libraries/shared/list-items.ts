import type { LensKit } from "@/lib/sandbox/values/lens-kit";

const MOST_ITEMS = 1_000;

/** The items of anything with a `length`, read with no getter, trap or iterator. */
export function listItems({ field }: LensKit, list: unknown): unknown[] {
  const length = field(list, "length");
  const items: unknown[] = [];
  for (let at = 0; typeof length === "number" && at < length && at < MOST_ITEMS; at++)
    items.push(field(list, at));
  return items;
}
