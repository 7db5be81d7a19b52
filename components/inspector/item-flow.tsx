import { Fragment, type KeyboardEvent, type ReactNode, useState } from "react";
import type { Step } from "@/lib/model/chain";
import { type FlowColumn, flowColumns, type FlowItem, pathThrough } from "@/lib/present/chain-flow";
import { formatCount } from "@/lib/model/limits";
import type { StepView } from "@/lib/present/step-view";
import { useFold } from "./evidence/use-fold";
import { Joins } from "./joins";
import { shortName } from "@/lib/present/short-name";
import "@/components/ui/text.css";
import "./flow-view.css";
import "./item-flow.css";

type Place = [column: number, line: number];

function placeAfter(key: string, columns: FlowColumn[], [column, line]: Place): Place | undefined {
  const { items } = columns[column];
  const to = { ArrowUp: line - 1, ArrowDown: line + 1, Home: 0, End: items.length - 1 }[key];
  if (to !== undefined) return [column, items[to] ? to : line];
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!direction) return undefined;
  let next = column + direction;
  while (columns[next]?.items.length === 0) next += direction;
  if (!columns[next]) return [column, line];
  // Sideways, the focus follows the item where it can.
  const onPath = columns[next].items.indexOf(pathThrough(columns, column, items[line])[next][0]);
  return [next, onPath >= 0 ? onPath : Math.min(line, columns[next].items.length - 1)];
}

/** The lit path in words. */
function PathText({ columns, path }: { columns: FlowColumn[]; path: FlowItem[][] }): ReactNode {
  return columns.map(({ step }, at) => {
    const isDropped = path[at].length === 0 && path[at - 1]?.some((item) => item.isDropped);
    if (path[at].length === 0 && !isDropped) return null;
    return (
      <Fragment key={at}>
        <dt>{shortName(step)}</dt>
        <dd>{isDropped ? <em>dropped</em> : path[at].map(({ text }) => text).join(", ")}</dd>
      </Fragment>
    );
  });
}

/** Every link side by side. Pointing at an item, or focusing it, lights its whole path. */
export function ItemFlow({ steps, views }: { steps: Step[]; views: StepView[] }): ReactNode {
  const [focused, setFocused] = useState<Place>();
  const [pointed, setPointed] = useState<Place>();
  const recorded = flowColumns(steps, views);
  const [limit, foldButton] = useFold(Math.max(...recorded.map(({ items }) => items.length)));
  const columns = limit === Infinity ? recorded : flowColumns(steps, views, limit);
  const isCut = limit === Infinity && columns.some(({ more }) => more > 0);
  const exists = (place: Place | undefined): boolean => !!place && !!columns[place[0]]?.items[place[1]];
  const first: Place = [columns.findIndex(({ items }) => items.length > 0), 0];
  const tabStop = [focused].find(exists) ?? first;
  const lit = [pointed, focused].find(exists);
  const path = lit && pathThrough(columns, lit[0], columns[lit[0]].items[lit[1]]);
  const lines = Math.max(...columns.map(({ items }) => items.length));

  function onKeyDown(event: KeyboardEvent): void {
    const place = placeAfter(event.key, columns, tabStop);
    if (!place) return;
    event.preventDefault();
    setPointed(undefined);
    event.currentTarget.querySelector<HTMLElement>(`[data-place="${place.join()}"]`)?.focus();
  }

  return (
    <div className="flow item-flow" role="group" aria-label="Flow of items through the chain">
      <div
        className="flow-columns"
        data-has-lit={path && ""}
        onKeyDown={onKeyDown}
        onMouseLeave={() => setPointed(undefined)}
      >
        {columns.map(({ step, items, more, isEmpty }, column) => (
          <Fragment key={column}>
            {column > 0 && (
              <Joins
                lines={lines}
                joins={items.flatMap((item, to) =>
                  columns[column - 1].items.flatMap((source, from) =>
                    item.from.includes(source.index)
                      ? [
                          {
                            from,
                            to,
                            isLit: path?.[column].includes(item) && path[column - 1].includes(source),
                          },
                        ]
                      : [],
                  ),
                )}
              />
            )}
            <div className="flow-column">
              <code className="flow-name" title={step.text}>
                {shortName(step)}
              </code>
              <ol aria-label={`Items of ${shortName(step)}`}>
                {items.map((item, line) => (
                  <li key={item.index}>
                    <button
                      data-place={[column, line].join()}
                      data-lit={path?.[column].includes(item) || undefined}
                      data-dropped={item.isDropped || undefined}
                      tabIndex={column === tabStop[0] && line === tabStop[1] ? 0 : -1}
                      onFocus={() => setFocused([column, line])}
                      onClick={() => setFocused([column, line])}
                      onMouseEnter={() => setPointed([column, line])}
                    >
                      {item.text.replace(/^\{ (.*) \}$/, "$1")}
                      {item.isDropped && <span className="visually-hidden">, dropped by the next link</span>}
                    </button>
                  </li>
                ))}
              </ol>
              {more > 0 && <p className="flow-more">{formatCount(more)} more</p>}
              {isEmpty && <p className="flow-more">nothing</p>}
            </div>
          </Fragment>
        ))}
      </div>
      {(foldButton || isCut) && (
        <p className="flow-fold">
          {isCut && "The other items were counted, but not recorded."} {foldButton}
        </p>
      )}
      <div className="flow-path" aria-live="polite" aria-atomic>
        {path ? (
          <dl>
            <PathText columns={columns} path={path} />
          </dl>
        ) : (
          <p>Point at an item to follow it, or use the arrow keys.</p>
        )}
      </div>
    </div>
  );
}
