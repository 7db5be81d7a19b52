import { type ReactNode, useState } from "react";
import type { ItemFlow } from "@/lib/model/evidence";
import { columnsOf, layOutItems, newColumnsOf } from "@/lib/present/item-table";
import { plural } from "@/lib/model/text";
import { Joins } from "../joins";
import { ItemTable } from "./item-table";
import { SplitText } from "./split-text";
import { useFold } from "./use-fold";
import "./evidence.css";
import "./items.css";

const RESULT_TITLES: Partial<Record<ItemFlow["kind"], string>> = {
  picked: "Result",
  taken: "Taken out",
  split: "After",
};

/** A collection before and after a link, with a line from each item to where it went. */
export function Items({ flow }: { flow: ItemFlow }): ReactNode {
  const { kind, before: source, after: result } = flow;
  const [limit, foldButton] = useFold(Math.max(source?.rows.length ?? 0, result?.rows.length ?? 0));
  const [pointed, setPointed] = useState<{ side: 0 | 1; line: number }>();
  const { before, after, joins } = layOutItems(flow, limit);
  const [oldColumns, columns] = [columnsOf(source), columnsOf(result)];
  const hasSource = source !== undefined && kind !== "split";
  const hasHeadings = oldColumns.length + columns.length > 0;
  const lit = joins.filter((join) => pointed && join[pointed.side] === pointed.line);
  const shared = (side: 0 | 1): { hasHeadings: boolean; lit: number[]; onPoint(line?: number): void } => ({
    hasHeadings,
    lit: lit.map((join) => join[side]),
    onPoint: (line) => setPointed(line === undefined ? undefined : { side, line }),
  });
  const total = result?.total ?? 0;
  const size = plural(total, kind === "grouped" ? "group" : kind === "split" ? "piece" : "item");
  const isList = kind !== "grouped" && kind !== "picked";

  return (
    <div className="evidence">
      {kind === "split" && flow.text !== undefined && <SplitText text={flow.text} pieces={result} />}
      <div className="items" data-has-headings={hasHeadings || undefined}>
        {hasSource && (
          <>
            <ItemTable
              title="Before"
              size={plural(source.total, "item")}
              lines={before}
              columns={oldColumns}
              {...shared(0)}
            />
            <Joins
              lines={Math.max(before.length, after.length)}
              joins={joins.map((join) => ({ from: join[0], to: join[1], isLit: lit.includes(join) }))}
            />
          </>
        )}
        <ItemTable
          title={RESULT_TITLES[kind] ?? (hasSource ? "After" : "Holds")}
          size={kind === "picked" ? (total ? "" : "none") : size}
          lines={after}
          columns={columns}
          newColumns={newColumnsOf(flow)}
          elements={isList ? result?.rows : undefined}
          tellsOrigin={hasSource}
          showsIndex={isList}
          {...shared(1)}
        />
      </div>
      {foldButton}
    </div>
  );
}
