import type { ReactNode } from "react";
import { passageWords } from "@/lib/present/passage-words";
import { plural } from "@/lib/model/text";
import { type Wave, wavesOf } from "@/lib/present/waves";
import { Brief } from "./brief";
import type { Lane } from "./lane";
import { useFold } from "./use-fold";
import "@/components/inspector/notes.css";
import "./brief.css";
import "./evidence.css";
import "./pull-order.css";

function cellOf(signal: Wave["signals"][number]): ReactNode {
  if (!signal) return null;
  const { kind, value, number } = signal;
  if (kind === "end" || kind === "closed")
    return <span className="row-words">{kind === "end" ? "used up" : "closed"}</span>;
  return (
    <span className="pull">
      <span className="pull-turn">{kind === "error" ? "threw" : number} </span>
      {value && <Brief value={value} />}
    </span>
  );
}

/** An iterator's items, link by link, numbered in the order in which they were pulled. */
export function PullOrder({ lanes }: { lanes: Lane[] }): ReactNode {
  const waves = wavesOf(lanes.map(({ passage }) => passage));
  const [limit, foldButton] = useFold(waves.length);
  return (
    <div className="evidence">
      <p className="evidence-title">
        <strong>In the order of pulling</strong>
      </p>
      <div className="item-scroller" role="group" aria-label="Items in the order of pulling" tabIndex={0}>
        <table className="pulls">
          <thead>
            <tr>
              {lanes.map(({ name, isCurrent }, at) => (
                <th key={at} scope="col" data-current={isCurrent || undefined}>
                  <span className="brief">{name}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {waves.slice(0, limit).map(({ signals }, row) => (
              <tr key={row}>
                {signals.map((signal, at) => (
                  <td key={at} data-current={lanes[at].isCurrent || undefined}>
                    {cellOf(signal)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              {lanes.map(({ passage, isCurrent }, at) => (
                <td key={at} data-current={isCurrent || undefined}>
                  {passageWords(passage) ?? plural(passage.total, "item")}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      {foldButton}
    </div>
  );
}
