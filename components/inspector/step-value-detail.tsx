import { type ReactNode, useState } from "react";
import type { Step } from "@/lib/model/chain";
import type { Mutation } from "@/lib/model/protocol";
import type { Snapshot } from "@/lib/model/snapshot";
import type { StepView } from "@/lib/present/step-view";
import { Evidence } from "./evidence/evidence";
import { LensText } from "./lens-text";
import { ValueTree } from "./value-tree";
import "@/components/ui/button.css";
import "./notes.css";
import "./step-detail.css";

/** A library's internals, for the reader who asks. */
function RawObject({ value }: { value: Snapshot }): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <dt>Object</dt>
      <dd>
        {isShown ? (
          <ValueTree value={value} startsOpen />
        ) : (
          <button className="text-button" onClick={() => setShown(true)}>
            Show its fields
          </button>
        )}
      </dd>
    </>
  );
}

function receiverNote({ verdict, isIterator }: Mutation): string | undefined {
  if (isIterator || verdict === "changed") return undefined;
  return verdict === "unknown"
    ? "May have changed its receiver, which is too large to compare or has unknown state."
    : "No change seen in its receiver.";
}

interface Props {
  steps: Step[];
  views: StepView[];
  index: number;
}

/** What a step did in a run: its evidence, then its whole value. */
export function StepValueDetail({ steps, views, index }: Props): ReactNode {
  const view = views[index];
  const note = view.mutation && !views[index - 1]?.passage && receiverNote(view.mutation);
  return (
    <>
      <Evidence steps={steps.slice(0, views.length)} views={views} index={index} />
      {view.value && (
        <dl className="step-whole">
          <dt>{view.outcome === "threw" ? "Error" : "Value"}</dt>
          <dd>
            {view.raw ? (
              <LensText value={view.value} before={view.lensBefore} isWhole />
            ) : (
              <ValueTree value={view.value} />
            )}
          </dd>
          {view.raw && <RawObject value={view.raw} />}
        </dl>
      )}
      {note && <p className="step-note">{note}</p>}
    </>
  );
}
