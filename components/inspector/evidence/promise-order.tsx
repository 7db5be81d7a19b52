import { type ReactNode, use } from "react";
import { formatCount } from "@/lib/model/limits";
import { abbreviate } from "@/lib/model/text";
import type { StepView } from "@/lib/present/step-view";
import { groupRows, isRowOf, type TimelineRow } from "@/lib/present/timeline";
import { Brief } from "./brief";
import { TimelineContext } from "./timeline-context";
import { useFold } from "./use-fold";
import "@/components/inspector/notes.css";
import "./evidence.css";
import "./promise-order.css";

const MOST_PRINTS = 3;

function Row({ row, isCurrent }: { row: TimelineRow; isCurrent: boolean }): ReactNode {
  const { kind, name, line, printed, error, note } = row;
  return (
    <li data-row={kind} data-current={isCurrent || undefined} aria-current={isCurrent || undefined}>
      <span>
        {name && <code>.{name}</code>} {line && <span className="timeline-words">line {line}</span>}{" "}
      </span>
      {printed.slice(0, MOST_PRINTS).map(({ text }, at) => (
        <span key={at}>
          {at === 0 && <span className="timeline-words">printed </span>}
          <samp>{abbreviate(text, 60)}</samp>{" "}
        </span>
      ))}
      {printed.length > MOST_PRINTS && (
        <span className="timeline-words">and {formatCount(printed.length - MOST_PRINTS)} more </span>
      )}
      {error && (
        <span className="timeline-error">
          <span className="timeline-words">threw </span>
          <Brief value={error} />
        </span>
      )}
      {note && <span className="timeline-words">{note}</span>}
    </li>
  );
}

/** All promise handlers of the run, and its output, in order. Shown for a chain that has one of them. */
export function PromiseOrder({ views, index }: { views: StepView[]; index: number }): ReactNode {
  const { rows = [], isPartial } = use(TimelineContext) ?? {};
  const [limit, foldButton] = useFold(rows.length);
  const current = rows.findIndex((row) => isRowOf(row, views[index]));
  const ofChain = rows.findIndex((row) => views.some((view) => isRowOf(row, view)));
  if (rows.length < 2 || (current < 0 && !(views[index].settled && ofChain >= 0))) return null;

  // Folded, it shows the rows around the selected handler.
  const from = Math.max(0, Math.min((current < 0 ? ofChain : current) - limit / 2, rows.length - limit));
  const shown = rows.slice(from, from + limit);
  return (
    <div className="evidence">
      <p className="evidence-title">
        <strong>Handlers and output, in order</strong>
        {shown.length < rows.length &&
          ` ${from + 1} to ${from + shown.length} of ${formatCount(rows.length)}`}
      </p>
      <ol className="timeline">
        {groupRows(shown).map((group, at) => (
          <li key={at} data-turn={group.startsTurn || undefined}>
            <span className="timeline-when">{group.label} </span>
            {group.rows.length > 0 && (
              <ol>
                {group.rows.map((row) => (
                  <Row key={row.order} row={row} isCurrent={isRowOf(row, views[index])} />
                ))}
              </ol>
            )}
          </li>
        ))}
      </ol>
      {foldButton}
      <p className="step-note">
        Each round runs the microtasks that the one before it queued.
        {isPartial && " Some handlers may be missing: the run did not finish, or a chain ran very often."}
      </p>
    </div>
  );
}
