import { ownValue, sameValue } from "@/lib/sandbox/values/builtins";
import { ACCESSOR, itemAt, type Slot } from "@/lib/sandbox/values/contents";
import { type Items, itemsOf } from "./rows";

/** Notices a callback that changes the collection which it is called for. Its indices then name other items. */
export class SourceWatch {
  readonly #length: unknown;
  #wasDisturbed = false;

  /** `slots`: as many of the collection's slots as were read before the call. */
  constructor(
    private readonly items: Items,
    private readonly slots: Slot[],
  ) {
    this.#length = ownValue(items.object, "length");
  }

  /** A list's item as it was, or as it is if it was not read before the call. */
  oldItemAt(index: number): unknown {
    return this.#wasRead(index) ? this.slots[index].value : itemAt(this.items.object, index);
  }

  /** The callback has returned from a call with these arguments. */
  sawCall(args: unknown[]): void {
    const { object, isList } = this.items;
    const index = args[1] as number;
    if (!isList) return;
    const item = this.#wasRead(index) ? this.slots[index].value : ACCESSOR;
    // A hole or an accessor is passed as a value that was not recorded.
    const isOther = typeof item !== "symbol" && !sameValue(item, args[0]);
    this.#wasDisturbed ||= isOther || ownValue(object, "length") !== this.#length;
  }

  isIntact(): boolean {
    const { object, total, slots } = this.items;
    const now = itemsOf(object, slots.length);
    if (this.#wasDisturbed || now?.total !== total) return false;
    for (let at = 0; at < slots.length; at++) {
      const slot = now.slots[at];
      if (!sameValue(slot.key, slots[at].key) || !sameValue(slot.value, slots[at].value)) return false;
    }
    return true;
  }

  #wasRead(index: number): boolean {
    return index < this.slots.length && this.slots[index].role === "item";
  }
}
