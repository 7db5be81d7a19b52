import type { CSSProperties, ReactNode } from "react";
import type { Call, CallLog } from "@/lib/model/evidence";
import { plural } from "@/lib/model/text";
import { Brief } from "./brief";
import { useFold } from "./use-fold";
import "@/components/inspector/notes.css";
import "./call-list.css";

/** A `length` of 0 may hide a rest parameter, which takes everything. */
const isSpare = ({ parameters }: CallLog, argument: number): boolean =>
  parameters > 0 && argument >= parameters;

function Arguments({ call: { args, receiverAt }, log }: { call: Call; log: CallLog }): ReactNode {
  if (args.length === 0) return <span className="call-argument row-words">no arguments</span>;
  return args.map((value, at) => (
    <span
      key={at}
      className="call-argument"
      data-spare={isSpare(log, at) || undefined}
      data-receiver={
        at === receiverAt ? (value.kind === "list" && !value.text ? "the array" : "the receiver") : undefined
      }
    >
      <Brief value={value} />
      {at < args.length - 1 && ", "}
    </span>
  ));
}

interface Props {
  logs: CallLog[];
  labelOf(log: CallLog): string;
  /** For the first arguments, if it is known what they are. */
  headings: string[];
}

/** Each call in order: the arguments that were really passed, then the result. */
export function CallList({ logs, labelOf, headings }: Props): ReactNode {
  const calls = logs
    .flatMap((log) => log.calls.map((call) => ({ call, log })))
    .sort((a, b) => a.call.order - b.call.order);
  const [limit, foldButton] = useFold(calls.length);
  const more = logs.reduce((sum, { total }) => sum + total, 0) - Math.min(limit, calls.length);
  const width = Math.max(1, ...calls.map(({ call }) => call.args.length));
  const hasSpare = calls.some(({ call, log }) => isSpare(log, call.args.length - 1));

  return (
    <>
      <ol className="call-list" style={{ "--arguments": width } as CSSProperties}>
        {headings.length > 0 && (
          <li className="call-headings" aria-hidden>
            <span />
            {headings.map((heading, at) => (
              <span key={heading} data-spare={isSpare(logs[0], at) || undefined}>
                {heading}
              </span>
            ))}
            <span className="call-result">result</span>
          </li>
        )}
        {calls.map(({ call, log }, at) => (
          <li key={at} data-testid="call" hidden={at >= limit}>
            <span className="call-label" data-label={logs.length > 1 ? labelOf(log) : at + 1} />
            <Arguments call={call} log={log} />
            <span className="call-result">
              <span className="row-words"> {call.outcome === "threw" ? "threw" : "→"} </span>
              {call.result ? (
                <Brief value={call.result} />
              ) : (
                <span className="row-words">no result seen</span>
              )}
            </span>
          </li>
        ))}
      </ol>
      {(more > 0 || foldButton) && (
        <p className="step-note">
          {more > 0 &&
            `${logs.some(({ isPartial }) => isPartial) ? "At least " : ""}${plural(more, "more call")}`}{" "}
          {foldButton}
        </p>
      )}
      {hasSpare && (
        <p className="step-note call-legend">
          Grey arguments were passed too, beyond its required parameters.
        </p>
      )}
    </>
  );
}
