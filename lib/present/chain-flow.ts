// Every link's items side by side, each with the items of the link before that it came from.
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Step } from "@/lib/model/chain";
import type { Row, Rows } from "@/lib/model/evidence";
import { groupsOf, isDropped } from "./item-table";
import { preview } from "@/lib/model/snapshot";
import { summarise } from "./step-summary";
import type { StepView } from "./step-view";
import { plural } from "@/lib/model/text";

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
  /** The step has a record, and it holds no item. */
  isEmpty: boolean;
}

export const hasFlow = (views: StepView[]): boolean =>
  views.some(
    ({ flow, passage }, index) =>
      (index > 0 && flow?.after?.rows.some(({ from }) => from !== undefined)) ||
      (index > 0 && flow?.before?.rows.some((row) => isDropped(flow, row.index))) ||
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

/** Whether an iterator helper surely pulled this item of its receiver and gave nothing for it. */
function isPassedOver(steps: Step[], views: StepView[], at: number, index: number): boolean {
  const [source, next] = [views[at].passage, views.at(at + 1)];
  if (source?.kind !== "iterator" || next?.passage?.kind !== "iterator") return false;
  // Other code can pull from the same iterator. A callback's count rules that out, and so does an iterator with no name.
  const { name } = steps[at + 1];
  const pulledAll =
    name === "drop"
      ? steps[at].text.endsWith(")")
      : (name === "filter" || name === "flatMap") && next.callbacks?.[0]?.total === source.total;
  const { signals, total } = next.passage;
  const origins = signals.filter(({ kind }) => kind === "item").map(({ from }) => from);
  if (!pulledAll || origins.includes(undefined) || origins.includes(index)) return false;
  if (origins.length < total) return index < (origins.at(-1) ?? 0);
  return index < source.total - 1 || signals.some(({ kind }) => kind === "end");
}

/** False when a link's arguments changed the collection after the step before had returned it. */
function isAsReturned(returned: Rows | undefined, received: Rows | undefined): boolean {
  if (!returned || !received) return true;
  const isSame = ({ value }: Row, at: number): boolean =>
    at >= received.rows.length || preview(value) === preview(received.rows[at].value);
  return returned.total === received.total && returned.rows.every(isSame);
}

/** Each column has its first `limit` items, and those that the next column's came from. */
export function flowColumns(steps: Step[], views: StepView[], limit = Infinity): FlowColumn[] {
  const columns: FlowColumn[] = [];
  // From the end, so that a column can keep the items that the next one points at.
  for (let at = steps.length - 1; at >= 0; at--) {
    const own = itemsOf(steps[at], views[at], views[at - 1]);
    const { passage, flow, value } = views[at];
    const isSingle = !passage && (!flow?.after || flow.kind === "picked");
    const hasRows = !isSingle && flow?.kind !== "grouped";
    const isJoined = !hasRows || isAsReturned(flow?.after, views.at(at + 1)?.flow?.before);
    if (!isJoined) for (const item of columns[0].items) item.from = [];
    const next = isJoined ? views.at(at + 1)?.flow : undefined;
    const source = passage || flow?.kind === "grouped" ? undefined : next?.before;
    // A single value that the next link takes apart is shown as its parts.
    const known = isSingle && source ? [] : own.items;
    const parts = source?.rows.filter(({ index }) => !known.some((item) => item.index === index)) ?? [];
    const from = isSingle ? (own.items[0]?.from ?? []) : [];
    const wanted = new Set(next?.kind === "grouped" ? [] : columns[0]?.items.flatMap((item) => item.from));
    const items = [...known, ...parts.map((row) => ({ ...itemOf(row), from }))]
      .filter(({ index }) => index < limit || wanted.has(index))
      .sort((a, b) => a.index - b.index)
      .map((item) => ({
        ...item,
        isDropped: (!!next && isDropped(next, item.index)) || isPassedOver(steps, views, at, item.index),
      }));
    if (
      views.at(at + 1)?.outcome === "returned" &&
      builtInMethod("Array", steps[at + 1].name).items === "all" &&
      !(isSingle && !source)
    ) {
      for (const item of next?.kind === "folded" || passage?.kind === "iterator" ? columns[0].items : [])
        item.from = items.map(({ index }) => index);
    }
    const total = source?.total ?? own.total;
    columns.unshift({ step: steps[at], items, more: total - items.length, isEmpty: total === 0 && !!value });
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
