import type { ReactNode } from "react";
import type { Passage, Signal } from "@/lib/model/evidence";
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

const hadNoSubscriber = ({ requests, isPartial }: Passage): boolean => requests === 0 && !isPartial;

/** `shown` is how many of the lane's values are drawn. */
function wordsAfter(passage: Passage, shown: number): string | undefined {
  const more = passage.total - shown;
  if (more > 0) return `${passage.isPartial ? "at least " : ""}${formatCount(more)} more`;
  return hadNoSubscriber(passage) ? "nobody subscribed" : undefined;
}

/** A line for each stage of a stream. A value stands above what it led to. */
export function Marbles({ lanes }: { lanes: Lane[] }): ReactNode {
  const waves = wavesOf(lanes.map(({ passage }) => passage));
  if (lanes.every(({ passage }) => hadNoSubscriber(passage)))
    return <p className="evidence evidence-title">Nobody subscribed, so no stage ran.</p>;
  const isNumbered = lanes.some(({ passage }) => passage.requests > 1);
  const hasTimers = waves.some(({ at }) => at > 0);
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
              {waves.map(({ at, turn }, wave) => (
                <th key={wave} scope="col">
                  <span className={turn === waves[wave - 1]?.turn ? "visually-hidden" : undefined}>
                    {formatCount(at)}
                  </span>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {lanes.map(({ name, passage }, lane) => {
              const signals = waves.map((wave) => wave.signals[lane]);
              const drawn = signals.filter((signal) => signal !== undefined);
              const shown = drawn.filter(({ kind }) => kind === "item").length;
              // The line ends only once every subscription has.
              const hasEnded = drawn.length > 0 && drawn.length - shown === passage.requests;
              const end = hasEnded ? signals.findLastIndex(Boolean) : Infinity;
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
                  <td className="row-words">{wordsAfter(passage, shown)}</td>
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
        {hasTimers && <span>Times are when each timer was due.</span>}
        {lanes.some(({ passage }) => passage.isPartial) && <span>More may have passed than is shown.</span>}
      </p>
    </div>
  );
}
