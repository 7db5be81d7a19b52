import type { ReactNode } from "react";
import type { Row } from "@/lib/model/evidence";
import { fieldsOf, type TableLine } from "@/lib/present/item-table";
import { formatCount } from "@/lib/model/limits";
import { plural } from "@/lib/model/text";
import { Brief } from "./brief";
import "@/components/ui/text.css";
import "./brief.css";
import "./evidence.css";
import "./item-table.css";

interface Props {
  title: string;
  size: string;
  lines: TableLine[];
  /** Empty unless the rows are records. */
  columns: string[];
  newColumns?: string[];
  /** True on both sides if either has columns, so that their lines are level. */
  hasHeadings: boolean;
  /** Every recorded row of a returned collection, whether it is on show or folded away. */
  elements?: Row[];
  tellsOrigin?: boolean;
  showsIndex?: boolean;
  lit: number[];
  onPoint(line?: number): void;
}

/** One side of a link's before and after. */
export function ItemTable(props: Props): ReactNode {
  const { title, size, lines, columns, newColumns = [], hasHeadings, elements, lit, onPoint } = props;
  const { tellsOrigin = false, showsIndex = true } = props;
  // A last column marks the records that have more fields than were recorded.
  const hasCutRows =
    columns.length > 0 && lines.some((line) => line.kind === "row" && line.row.value.omitted);
  const span = Math.max(columns.length, 1) + (hasCutRows ? 2 : 1);
  const hookOf = ({ from }: Row): object | undefined =>
    elements && { "data-testid": "element", "data-from": tellsOrigin ? from : undefined };

  function cellsOf({ index, key, value, from }: Row, mark?: string): ReactNode {
    const fields = fieldsOf(value);
    const remark = mark ?? (tellsOrigin && from !== undefined ? `from ${from}` : undefined);
    return (
      <>
        <th scope="row" data-key={key !== undefined || undefined}>
          <span className="brief">{key ?? (showsIndex && index)}</span>
          {remark && <span className="visually-hidden"> ({remark})</span>}
        </th>
        {columns.length === 0 && (
          <td>
            <Brief value={value} />
          </td>
        )}
        {columns.map((name) => {
          const field = fields?.get(name);
          return (
            <td key={name} data-new={newColumns.includes(name) || undefined}>
              {field ? <Brief value={field} /> : !!value.omitted && "…"}
            </td>
          );
        })}
        {hasCutRows && <td>{!!value.omitted && "…"}</td>}
      </>
    );
  }

  function lineOf(line: TableLine, at: number): ReactNode {
    if (line.kind === "row") {
      return (
        <tr
          key={at}
          data-mark={line.mark}
          data-lit={lit.includes(at) || undefined}
          onMouseEnter={() => onPoint(at)}
          {...hookOf(line.row)}
        >
          {cellsOf(line.row, line.mark)}
        </tr>
      );
    }
    return (
      <tr key={at} className={`item-${line.kind}`}>
        <td colSpan={span}>
          {line.kind === "group" ? (
            <>
              <code>{line.key}</code> {line.size !== undefined && plural(line.size, "item")}
            </>
          ) : line.noun === "group" ? (
            plural(line.count, "more group")
          ) : (
            `${formatCount(line.count)} more`
          )}
        </td>
      </tr>
    );
  }

  return (
    <div className="item-side">
      <p className="evidence-title">
        <strong>{title}</strong> {size}
      </p>
      <div className="item-scroller" role="group" aria-label={title} tabIndex={0}>
        <table onMouseLeave={() => onPoint()}>
          {hasHeadings && (
            <thead>
              <tr>
                <td colSpan={columns.length > 0 ? 1 : span} />
                {columns.map((name) => (
                  <th key={name} scope="col" data-new={newColumns.includes(name) || undefined}>
                    {newColumns.includes(name) && "+"}
                    {name}
                  </th>
                ))}
                {hasCutRows && <td />}
              </tr>
            </thead>
          )}
          <tbody>
            {lines.map(lineOf)}
            {elements?.slice(lines.filter(({ kind }) => kind === "row").length).map((row) => (
              <tr key={`folded ${row.index}`} hidden {...hookOf(row)}>
                {cellsOf(row)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
