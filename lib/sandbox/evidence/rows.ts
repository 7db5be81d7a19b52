import type { Row, Rows } from "@/lib/model/evidence";
import { append, hasOwn, isObject } from "@/lib/sandbox/values/builtins";
import { type Contents, readContents, type Slot } from "@/lib/sandbox/values/contents";
import { behindProxies } from "@/lib/sandbox/values/proxies";
import { keyText } from "@/lib/sandbox/values/take-snapshot";
import type { StepContext } from "./step-context";

/** The first items of a collection, by reference. */
export interface Items {
  object: object;
  isList: boolean;
  total: number;
  slots: Slot[];
}

function slotsOf({ slots }: Contents, isWanted: (slot: Slot) => boolean): Slot[] {
  const wanted: Slot[] = [];
  for (let at = 0; at < slots.length; at++) if (isWanted(slots[at])) append(wanted, slots[at]);
  return wanted;
}

/** Those of an array, a typed array, a Set or a Map. With `orFields`, a plain object's fields count too. */
export function itemsOf(value: unknown, limit: number, orFields = false): Items | undefined {
  if (!isObject(value)) return undefined;
  const object = behindProxies(value);
  const contents = readContents(object, limit);
  const { shape, size = 0, omitted } = contents;
  const isList = shape === "array" || shape === "typed-array";
  if (isList || shape === "map" || shape === "set")
    return {
      object,
      isList,
      total: size,
      slots: slotsOf(contents, ({ role }) => role === "item" || role === "pair"),
    };
  if (!orFields || shape !== "plain") return undefined;
  // As `Object.keys` has them. A private field is no key.
  const slots = slotsOf(
    contents,
    ({ role, key }) => role === "property" && typeof key === "string" && hasOwn(object, key),
  );
  return { object, isList, total: slots.length + omitted, slots };
}

export function rowsOf(context: StepContext, { total, slots }: Items): Rows {
  const rows: Row[] = [];
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    append(rows, {
      index,
      key: slot.role === "item" ? undefined : keyText(slot),
      value: context.item(slot.value),
    });
  }
  return { total, rows };
}

/** Adds the rows of a list that `after` came from and that lie past its first ones, in order. */
export function addOrigins(
  context: StepContext,
  before: Rows,
  oldItemAt: (index: number) => unknown,
  after: Rows,
): void {
  for (let last = before.rows.length - 1; ;) {
    let next: number | undefined;
    for (let at = 0; at < after.rows.length; at++) {
      const { from } = after.rows[at];
      if (from !== undefined && from > last && (next === undefined || from < next)) next = from;
    }
    if (next === undefined) return;
    append(before.rows, { index: next, value: context.item(oldItemAt(next)) });
    last = next;
  }
}
