// Every link's items side by side, each with the items of the link before that it came from.
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Step } from "@/lib/model/chain";
import type { Row } from "@/lib/model/evidence";
import { groupsOf, isDropped } from "./item-table";
import { preview } from "@/lib/model/snapshot";
import { summarise } from "./step-summary";
import type { StepView } from "./step-view";
import { plural } from "@/lib/model/text";

const FIRST_ITEMS = 10;

export interface FlowItem {
  index: number;
  text: string;
  /** The `index` of each item of the column before that it came from. */
  from: number[];
  isDropped?: boolean;
}

export interface FlowColumn {
  step: Step;
  items: FlowItem[];
  /** How many items are not shown. */
  more: number;
}

export const hasFlow = (views: StepView[]): boolean =>
  views.some(
    ({ flow, passage }, index) =>
      (index > 0 && flow?.after?.rows.some(({ from }) => from !== undefined)) ||
      (views.length > 1 && passage?.kind === "iterator" && passage.total > 0),
  );

const itemOf = ({ index, key, value, from }: Row): FlowItem => ({
  index,
  text: `${key === undefined ? "" : `${key}: `}${preview(value, 100)}`,
  from: from === undefined ? [] : [from],
});

function itemsOf(step: Step, view: StepView, before?: StepView): { items: FlowItem[]; total: number } {
  const { flow, passage } = view;
  if (passage) {
    const items = passage.signals
      .flatMap(({ kind, value, from }) => (kind === "item" && value ? [{ value, from }] : []))
      .map((signal, index) => itemOf({ ...signal, index }));
    return { items, total: passage.total };
  }
  if (flow?.after && flow.kind === "grouped") {
    const items = groupsOf(flow.after.rows).map((rows, index) => ({
      index,
      text: `${rows[0].key}: ${plural(rows[0].size ?? rows.length, "item")}`,
      from: rows.flatMap(({ from }) => from ?? []),
    }));
    return { items, total: flow.after.total };
  }
  if (flow?.after && (flow.after.total > 0 || flow.kind !== "picked")) {
    const collects = builtInMethod("Iterator", step.name).items === "collected" && before?.passage;
    const originOf = (row: Row): Row["from"] => (flow.kind === "split" ? 0 : collects ? row.index : row.from);
    return {
      items: flow.after.rows.map((row) => itemOf({ ...row, from: originOf(row) })),
      total: flow.after.total,
    };
  }
  const { shown = view.value } = summarise(step.name, view);
  return shown ? { items: [itemOf({ index: 0, value: shown })], total: 1 } : { items: [], total: 0 };
}

export function flowColumns(steps: Step[], views: StepView[]): FlowColumn[] {
  const columns: FlowColumn[] = [];
  // From the end, so that a column can keep the items that the next one points at.
  for (let at = steps.length - 1; at >= 0; at--) {
    const own = itemsOf(steps[at], views[at], views[at - 1]);
    const next = views.at(at + 1)?.flow;
    const isSingle = !views[at].passage && (!views[at].flow?.after || views[at].flow?.kind === "picked");
    const source = views[at].passage || views[at].flow?.kind === "grouped" ? undefined : next?.before;
    // A single value that the next link takes apart is shown as its parts.
    const known = isSingle && source ? [] : own.items;
    const parts = source?.rows.filter(({ index }) => !known.some((item) => item.index === index)) ?? [];
    const from = isSingle ? (own.items[0]?.from ?? []) : [];
    const wanted = new Set(next?.kind === "grouped" ? [] : columns[0]?.items.flatMap((item) => item.from));
    const items = [...known, ...parts.map((row) => ({ ...itemOf(row), from }))]
      .filter(({ index }) => index < FIRST_ITEMS || wanted.has(index))
      .sort((a, b) => a.index - b.index)
      .map((item) => ({ ...item, isDropped: next && isDropped(next, item.index) }));
    if (
      views.at(at + 1)?.outcome === "returned" &&
      builtInMethod("Array", steps[at + 1].name).items === "all" &&
      !(isSingle && !source)
    ) {
      for (const item of next?.kind === "folded" || views[at].passage ? columns[0].items : [])
        item.from = items.map(({ index }) => index);
    }
    columns.unshift({ step: steps[at], items, more: (source?.total ?? own.total) - items.length });
  }
  return columns;
}

/** For each column, the items that the given one came from or went into. */
export function pathThrough(columns: FlowColumn[], column: number, item: FlowItem): FlowItem[][] {
  const path = columns.map((_, at) => (at === column ? [item] : []));
  for (let at = column - 1; at >= 0; at--)
    path[at] = columns[at].items.filter(({ index }) => path[at + 1].some(({ from }) => from.includes(index)));
  for (let at = column + 1; at < columns.length; at++)
    path[at] = columns[at].items.filter(({ from }) => path[at - 1].some(({ index }) => from.includes(index)));
  return path;
}
