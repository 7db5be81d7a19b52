import { Fragment, type ReactNode } from "react";
import type { Rows } from "@/lib/model/evidence";
import "./evidence.css";
import "./split-text.css";

const visible = (text: string): string => text.replaceAll("\n", "↵").replaceAll("\t", "⇥");

/** A string with its pieces boxed, so that what was cut away lies between them. */
export function SplitText({ text, pieces }: { text: string; pieces?: Rows }): ReactNode {
  const spans = (pieces?.rows ?? []).flatMap(({ from, size }) =>
    from === undefined || size === undefined || from > text.length ? [] : [{ start: from, end: from + size }],
  );
  return (
    <div>
      <p className="evidence-title">
        <strong>Before</strong>
      </p>
      <p className="split-text">
        {spans.map(({ start, end }, at) => (
          <Fragment key={at}>
            {visible(text.slice(spans[at - 1]?.end ?? 0, start)).replaceAll(" ", "␣")}
            <span>{visible(text.slice(start, end))}</span>
          </Fragment>
        ))}
        {visible(text.slice(spans.at(-1)?.end ?? 0))}
      </p>
    </div>
  );
}
