// These run inside the program's own calls, so they use no built-in that it could have replaced.
import lodash from "lodash";
import { append } from "@/lib/sandbox/values/builtins";
import type { LensKit } from "@/lib/sandbox/values/lens-kit";

export const WRAPPERS: object = Reflect.get(lodash, "prototype");

/** A wrapper's layers, outermost first, and the value that the innermost one wraps. */
export function unwrap(
  { field, inherits }: LensKit,
  wrapper: unknown,
): { layers: object[]; source: unknown } {
  const layers: object[] = [];
  let source = wrapper;
  for (; inherits(source, WRAPPERS); source = field(source, "__wrapped__")) append(layers, source as object);
  return { layers, source };
}

export const actionCount = ({ field }: LensKit, layer: unknown): number =>
  field(field(layer, "__actions__"), "length") as number;

export function lastActionOf(kit: LensKit, wrapper: unknown): object | undefined {
  const { field, inherits } = kit;
  for (let layer = wrapper; inherits(layer, WRAPPERS); layer = field(layer, "__wrapped__")) {
    const last = field(field(layer, "__actions__"), actionCount(kit, layer) - 1);
    if (last) return last;
  }
  return undefined;
}
