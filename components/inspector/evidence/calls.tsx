import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { CallLog } from "@/lib/model/evidence";
import { abbreviate } from "@/lib/model/text";
import { callWords } from "@/lib/present/step-summary";
import { foldHeadings, takesIndex } from "@/lib/present/call-words";
import { CallList } from "./call-list";
import "@/components/inspector/notes.css";
import "./calls.css";
import "./evidence.css";

interface Props {
  /** The link's member name. */
  method: string;
  /** The source of the stage that was given the functions, if it was not the link itself. */
  stage?: string;
  logs: CallLog[];
  startsOpen: boolean;
}

/** The functions that a link was given, and each call of them. */
export function Calls({ method, stage, logs, startsOpen }: Props): ReactNode {
  if (logs.length === 0) return null;
  const labelOf = ({ name, argument }: CallLog): string =>
    name || (logs.length > 1 ? `argument ${argument + 1}` : "");
  const watched = logs.filter(({ isWatched }) => isWatched);
  const indexed = watched.find((log) => takesIndex(method, log));
  const heading = (
    <span>
      {stage && <code>{abbreviate(stage, 36)} </code>}
      {watched.map((log, at) => {
        const [label, times] = [labelOf(log), callWords(log)];
        return (
          <span key={at}>
            {at > 0 && " · "}
            {label && <code>{label} </code>}
            {label || stage ? times : <strong>{times[0].toUpperCase() + times.slice(1)}</strong>}
          </span>
        );
      })}
    </span>
  );
  const hasFault = watched.some(({ calls }) => calls.some(({ outcome }) => outcome !== "returned"));

  return (
    <div className="evidence calls">
      {watched.some(({ calls }) => calls.length > 0) ? (
        <details open={startsOpen || hasFault || indexed !== undefined}>
          <summary className="evidence-title">
            <ChevronRight />
            {heading}
          </summary>
          {indexed && (
            <p className="step-note evidence-remark">
              <code>{method}</code> passes each item’s index as the second argument, and{" "}
              <code>{indexed.name}</code> takes it{indexed.name === "parseInt" && " as the radix"}.
            </p>
          )}
          <CallList logs={watched} labelOf={labelOf} headings={foldHeadings(method, watched)} />
        </details>
      ) : (
        watched.length > 0 && <p className="evidence-title">{heading}</p>
      )}
      {logs.map(
        ({ isWatched, name }, at) =>
          !isWatched && (
            <p key={at} className="step-note">
              {name ? <code>{name}</code> : "A function"} is not watched: it was passed by name to code that
              could keep it.
            </p>
          ),
      )}
    </div>
  );
}
