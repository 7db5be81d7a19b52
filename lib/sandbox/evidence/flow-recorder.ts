import type { BuiltInMethod, ItemSource } from "@/lib/model/built-in-methods";
import type { ItemFlow, Row, Rows } from "@/lib/model/evidence";
import { SNAPSHOT_BOUNDS } from "@/lib/model/snapshot";
import { append, isObject, SafeMap, shorten, toText } from "@/lib/sandbox/values/builtins";
import { itemAt, type Slot } from "@/lib/sandbox/values/contents";
import type { Capture } from "@/lib/sandbox/values/mutation";
import { keyText } from "@/lib/sandbox/values/take-snapshot";
import type { BuiltIn } from "./built-in-methods";
import type { Observer } from "./call-recorder";
import { flatSize, indexFrom, listOrigins, type Origins } from "./list-origins";
import { addOrigins, type Items, itemsOf, rowsOf } from "./rows";
import { SourceWatch } from "./source-watch";
import type { StepContext } from "./step-context";

const keyOf = ({ role, key, value }: Slot): unknown => (role === "pair" ? key : value);

/** Records a collection before a link, and works out where its items went. */
export class FlowRecorder {
  #source: unknown;
  #items: Items | undefined;
  #before: Rows | undefined;
  /** The list in its old order, when the method is about to change it. */
  #copy: unknown[] | undefined;
  #watch: SourceWatch | undefined;
  #chosen: number[] | undefined;
  /** What `groupBy`'s callback gave for each of the first items. */
  readonly #keys: unknown[] = [];
  readonly #family: BuiltIn["family"] | undefined;
  readonly #itemSource: ItemSource | undefined;
  readonly #mutates: boolean;
  readonly #calls: boolean;
  readonly #changesAt: BuiltInMethod["changesAt"];

  constructor(
    private readonly context: StepContext,
    builtIn: BuiltIn | undefined,
  ) {
    this.#family = builtIn?.family;
    this.#itemSource = builtIn?.items;
    this.#mutates = builtIn?.mutates ?? false;
    this.#calls = !!builtIn?.calls.length;
    this.#changesAt = builtIn?.changesAt;
  }

  /** The link is about to be applied to this. */
  start(source: unknown, captured?: Capture): void {
    this.#source = source;
    const takesFields = this.#itemSource === "fields";
    const items = (this.#items = itemsOf(source, this.context.entries, takesFields));
    this.#before = items && rowsOf(this.context, items);
    if (items && this.#calls && !this.#mutates) {
      const read = captured?.byObject.get(items.object)?.slots ?? [];
      this.#watch = new SourceWatch(items, read.length > items.slots.length ? read : items.slots);
    }
    if (!items?.isList || this.#itemSource !== "sorted" || !this.#mutates) return;
    this.#copy = [];
    for (let at = 0; at < items.total; at++) append(this.#copy, itemAt(items.object, at));
  }

  /** The index at which the method adds items to its receiver or removes them. */
  changedAt(args: unknown[] | undefined): number | undefined {
    const size = this.#items?.total;
    if (!this.#changesAt || size === undefined) return undefined;
    return this.#changesAt === "index" ? indexFrom(args, size) : this.#changesAt === "end" ? size : 0;
  }

  /** For the methods whose callback decides where an item goes, or what it becomes. */
  observer(): Observer | undefined {
    const choose = this.#chooser();
    return choose && ((args, result) => (this.#watch?.sawCall(args), choose(args, result)));
  }

  #chooser(): Observer | undefined {
    const itemSource = this.#itemSource;
    const room = this.context.entries;
    if (itemSource === "each") return (args) => (args[1] as number) + 1 < room;
    if (itemSource === "grouped") return (_, key) => (append(this.#keys, key), this.#keys.length < room);
    if (this.#family !== "list") return undefined;
    const chosen: number[] = (this.#chosen = []);
    if (itemSource === "passed" || itemSource === "found")
      return (args, result) => !result || (append(chosen, args[1] as number), chosen.length < room);
    if (itemSource !== "returned") return undefined;
    return (args, result) => {
      const count = flatSize(result, 1, room);
      if (count === undefined) this.#chosen = undefined;
      for (let made = 0; made < (count ?? 0); made++) append(chosen, args[1] as number);
      return count !== undefined && chosen.length < room;
    };
  }

  finish(result: unknown, args: unknown[] | undefined): ItemFlow | undefined {
    const itemSource = this.#itemSource;
    const before = this.#before;
    if (this.#mutates && !itemSource) return undefined;
    if (this.#watch?.isIntact() === false) return this.#withoutOrigins(result);
    if (itemSource === "grouped" && before) return this.#groups(before, result);
    const items = itemsOf(result, this.context.entries, itemSource === "pairs");
    if (itemSource === "pieces" && items) return this.#pieces(items, args);
    // An iterator is shown by what passes through it.
    if (!items && (!this.#family || itemSource === "iterated")) return undefined;
    if (!items && !before) return undefined;

    const { kind, from, hasMoved } = this.#origins(items, args);
    if (kind === "folded") return { kind, before };
    const after = kind === "picked" ? this.#picked(result, from?.(0)) : items && rowsOf(this.context, items);
    for (let at = 0; after && from && at < after.rows.length; at++) after.rows[at].from = from(at);
    if (before && after && this.#items?.isList) this.#showOrigins(kind, before, after, this.#items);
    return { kind, before, after, hasMoved };
  }

  #withoutOrigins(result: unknown): ItemFlow {
    // What `find` gives is one item, even if that is a list.
    const items =
      this.#itemSource === "found"
        ? undefined
        : itemsOf(result, this.context.entries, this.#itemSource === "grouped");
    return { kind: "unknown", before: this.#before, after: items && rowsOf(this.context, items) };
  }

  #origins(result: Items | undefined, args: unknown[] | undefined): Origins {
    const family = this.#family;
    const itemSource = this.#itemSource;
    const source = this.#items;
    if (itemSource === "collected") return { kind: "mapped", from: (index) => index };
    // A proxy may give the method other items than its target has.
    if (!source || source.object !== this.#source) return { kind: "unknown" };
    if (family === "list" && source.isList) {
      const { slots: shown = [], total = 0 } = result ?? {};
      return listOrigins({
        items: itemSource,
        args,
        source: this.#copy ?? source.object,
        size: source.total,
        result: result?.object,
        shown,
        total,
        chosen: this.#chosen,
      });
    }
    if (family === "keyed") return result ? this.#keyedOrigins(source, result) : { kind: "folded" };
    // An object orders its own keys, so the rows of `fromEntries` have no known origin.
    const isOneForOne = family === "static" && result?.total === source.total && itemSource !== "pairs";
    return isOneForOne ? { kind: "mapped", from: (index) => index } : { kind: "unknown" };
  }

  /** A Set or a Map holds each key once, and its methods are defined by keys. */
  #keyedOrigins(source: Items, result: Items): Origins {
    const isSubset = this.#itemSource === "keys-kept";
    const isWhole = source.total === source.slots.length && result.total === result.slots.length;
    if (!isWhole && (isSubset || this.#itemSource === "keys-toggled")) return { kind: "unknown" };
    const places = new SafeMap<unknown, number>();
    for (let at = 0; at < source.slots.length; at++) places.set(keyOf(source.slots[at]), at);
    return { kind: isSubset ? "kept" : "edited", from: (index) => places.get(keyOf(result.slots[index])) };
  }

  #picked(result: unknown, from: number | undefined): Rows {
    return from === undefined
      ? { total: 0, rows: [] }
      : { total: 1, rows: [{ index: 0, value: this.context.item(result) }] };
  }

  #showOrigins(kind: ItemFlow["kind"], before: Rows, after: Rows, source: Items): void {
    if (kind === "expanded" && after.total > after.rows.length) {
      // Later rows went to results that are not recorded, and would look dropped.
      const last = after.rows[after.rows.length - 1].from ?? 0;
      if (last < before.rows.length) before.rows.length = last + 1;
    }
    if (!this.#mutates || this.#copy) {
      const watch = this.#watch;
      const list = this.#copy ?? source.object;
      const oldItemAt = (index: number): unknown => (watch ? watch.oldItemAt(index) : itemAt(list, index));
      return addOrigins(this.context, before, oldItemAt, after);
    }
    // The method has changed the source, so the items are read from the result.
    const known = before.rows.length;
    for (let at = 0; at < after.rows.length; at++) {
      const { from, value } = after.rows[this.#itemSource === "reversed" ? after.rows.length - 1 - at : at];
      if (from !== undefined && from >= known) append(before.rows, { index: from, value });
    }
  }

  #pieces(pieces: Items, args: unknown[] | undefined): ItemFlow {
    const after = rowsOf(this.context, pieces);
    const text = this.#source;
    if (typeof text !== "string") return { kind: "unknown", after };
    // A pattern does not say how much it matched.
    const separator = args?.length ? args[0] : undefined;
    for (let at = 0, offset = 0; typeof separator === "string" && at < after.rows.length; at++) {
      const size = (pieces.slots[at].value as string).length;
      after.rows[at] = { ...after.rows[at], from: offset, size };
      offset += size + separator.length;
    }
    return { kind: "split", text: shorten(text, SNAPSHOT_BOUNDS.text), after };
  }

  #groups(before: Rows, result: unknown): ItemFlow | undefined {
    const groups = itemsOf(result, this.context.entries, true);
    if (!groups) return undefined;
    const rows: Row[] = [];
    for (let at = 0; at < groups.slots.length; at++) {
      const group = groups.slots[at];
      const members = group.value as unknown[];
      for (let from = 0, member = 0; from < this.#keys.length; from++) {
        const key = this.#keys[from];
        // An object as a property's key is turned into text by the program's own code.
        if (group.role !== "pair" && isObject(key))
          return { kind: "unknown", before, after: rowsOf(this.context, groups) };
        const isHere =
          group.role === "pair"
            ? key === group.key || (key !== key && group.key !== group.key)
            : toText(key) === group.key;
        if (isHere)
          append(rows, {
            index: rows.length,
            key: keyText(group),
            value: this.context.item(members[member++]),
            from,
            size: members.length,
          });
      }
    }
    return { kind: "grouped", before, after: { total: groups.total, rows } };
  }
}
