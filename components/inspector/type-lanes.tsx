import { type ReactNode, useMemo } from "react";
import type { Step } from "@/lib/model/chain";
import { type LaneCell, typeLanes } from "@/lib/present/type-lanes";
import { TypeParts } from "./type-text";
import "@/components/ui/text.css";
import "./notes.css";
import "./type-lanes.css";

function Cell({ cell }: { cell: LaneCell }): ReactNode {
  return (
    <td data-kind={cell.kind} title={"whole" in cell ? cell.whole : undefined}>
      {"parts" in cell && (
        <code>
          <TypeParts parts={cell.parts} />
        </code>
      )}
      {cell.kind === "words" && <span className="row-words">{cell.words}</span>}
      {cell.kind === "same" && <span className="visually-hidden">same</span>}{" "}
    </td>
  );
}

function Lane({ name, cells, isHook }: { name: string; cells: LaneCell[]; isHook: boolean }): ReactNode {
  return (
    <tr data-testid={isHook ? "type-lane" : undefined} data-name={name}>
      <th scope="row">{name}</th>
      {cells.map((cell, at) => (
        <Cell key={at} cell={cell} />
      ))}
    </tr>
  );
}

/** The type at each step, and under it a lane for each type parameter, marked where it changes. */
export function TypeLanes({ steps }: { steps: Step[] }): ReactNode {
  const { columns, owners, lanes } = useMemo(() => typeLanes(steps), [steps]);
  return (
    <div className="type-lanes" role="group" aria-label="Flow of types through the chain" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Type or type parameter</span>
            </th>
            {columns.map(({ name, text }, at) => (
              <th key={at} scope="col" title={text}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Lane name="Type" cells={owners} isHook={lanes.length === 0} />
          {lanes.map(({ name, cells }) => (
            <Lane key={name} name={name} cells={cells} isHook />
          ))}
        </tbody>
      </table>
    </div>
  );
}
