import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import { formatCount } from "@/lib/model/limits";
import { idleReason, settlementOf } from "@/lib/present/step-summary";
import type { StepView } from "@/lib/present/step-view";
import { shortName } from "@/lib/present/short-name";
import { Brief } from "./brief";
import "@/components/inspector/notes.css";
import "./brief.css";
import "./evidence.css";
import "./promise-order.css";

interface Props {
  steps: Step[];
  views: StepView[];
  index: number;
}

/** The chain's promises as they settled: which handlers ran, and which were jumped over. */
export function PromiseOrder({ steps, views, index }: Props): ReactNode {
  const settlings = views
    .flatMap((view, at) => (view.settled ? [{ view, at, settled: view.settled }] : []))
    .sort((a, b) => a.settled.order - b.settled.order);
  return (
    <div className="evidence">
      <p className="evidence-title">
        <strong>In the order of settling</strong>
      </p>
      <ol className="settlings">
        {settlings.map(({ view, at, settled }) => {
          const idle = idleReason(steps[at].name, view);
          const value = settlementOf(view)?.value;
          const hasRun = view.callbacks?.some(({ total }) => total > 0);
          return (
            <li
              key={at}
              data-current={at === index || undefined}
              data-idle={idle && ""}
              data-rejected={settled.rejected || undefined}
            >
              <span className="settling-time">{formatCount(settled.at)} ms</span>{" "}
              <code className="brief">{shortName(steps[at])}</code>{" "}
              <span className="settling-outcome">
                <span className="row-words">
                  {idle ??
                    `${hasRun ? "ran, " : ""}${settled.rejected ? "rejected with" : "resolved to"}`}{" "}
                </span>
                {!idle && value && <Brief value={value} />}
              </span>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
