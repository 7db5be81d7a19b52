import type { ReactNode } from "react";
import type { Signal } from "@/lib/model/evidence";
import { formatCount } from "@/lib/model/limits";
import { preview } from "@/lib/model/snapshot";
import { wavesOf } from "@/lib/present/waves";
import { Brief } from "./brief";
import type { Lane } from "./lane";
import "@/components/inspector/notes.css";
import "@/components/ui/text.css";
import "./brief.css";
import "./evidence.css";
import "./marbles.css";

const ENDINGS = {
  error: { sign: "✕", words: "error" },
  end: { sign: "┃", words: "complete" },
  closed: { sign: "⊘", words: "unsubscribed" },
} as const;

function Marble({ signal, isNumbered }: { signal: Signal; isNumbered: boolean }): ReactNode {
  const { kind, value, subscription = 0 } = signal;
  const number = isNumbered && <sub>{subscription + 1}</sub>;
  if (kind === "item") {
    return (
      <span className="marble">
        {value && <Brief value={value} />}
        {number}
      </span>
    );
  }
  const label = kind === "error" && value ? preview(value) : ENDINGS[kind].words;
  return (
    <span className="marble-end" data-ending={kind} role="img" aria-label={label} title={label}>
      {ENDINGS[kind].sign}
      {number}
    </span>
  );
}

/** A line for each stage of a stream. A value stands above what it led to. */
export function Marbles({ lanes }: { lanes: Lane[] }): ReactNode {
  const waves = wavesOf(lanes.map(({ passage }) => passage));
  if (lanes.every(({ passage }) => passage.requests === 0))
    return <p className="evidence evidence-title">Nobody subscribed, so no stage ran.</p>;
  const isNumbered = waves.some(({ signals }) => signals.some((signal) => signal?.subscription));
  const endings = Object.entries(ENDINGS).filter(([kind]) =>
    waves.some(({ signals }) => signals.some((signal) => signal?.kind === kind)),
  );

  return (
    <div className="evidence">
      <div className="item-scroller" role="group" aria-label="Values of each stage, in order" tabIndex={0}>
        <table className="marbles">
          <thead>
            <tr>
              <th scope="row">ms</th>
              {waves.map(({ at }, wave) => (
                <th key={wave} scope="col">
                  <span className={at === waves[wave - 1]?.at ? "visually-hidden" : undefined}>
                    {formatCount(at)}
                  </span>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {lanes.map(({ name, passage: { total, requests } }, lane) => {
              const signals = waves.map((wave) => wave.signals[lane]);
              const more = total - signals.filter((signal) => signal?.kind === "item").length;
              const last = signals.findLastIndex(Boolean);
              const end = more > 0 || (signals[last]?.kind ?? "item") === "item" ? Infinity : last;
              return (
                <tr key={lane}>
                  <th scope="row">
                    <span className="brief" title={name}>
                      {name}
                    </span>
                  </th>
                  {signals.map((signal, wave) => (
                    <td key={wave} data-line={wave < end ? "on" : wave === end ? "ends" : undefined}>
                      {signal && <Marble signal={signal} isNumbered={isNumbered} />}
                    </td>
                  ))}
                  <td className="row-words">
                    {more > 0 ? `${formatCount(more)} more` : requests === 0 && "nobody subscribed"}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="step-note marble-legend">
        {endings.map(([kind, { sign, words }]) => (
          <span key={kind}>
            {sign} {words}
          </span>
        ))}
        {isNumbered && <span>Small numbers tell the subscriptions apart.</span>}
      </p>
    </div>
  );
}
