import { type ReactNode, useEffect, useState } from "react";
import { LineLink } from "@/components/workbench/line-link";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import type { Analysis } from "@/lib/model/analysis";
import type { TypeExplanation } from "@/lib/model/explanation";
import { addressKey, type StepAddress } from "@/lib/model/locate";
import { messageOf } from "@/lib/model/text";
import { settledAnalysis } from "@/lib/page/workbench/state";
import { NextMembers } from "./next-members";
import { TypeExplanationView } from "./type-explanation";
import "./notes.css";

/** The selected step's explanation, from the build if it has one, or else from the compiler. */
export function LiveExplanation({ chain, step, stage }: StepAddress): ReactNode {
  const { analyser } = useSession();
  const analysis = useWorkbench(settledAnalysis);
  const prebuilt = useWorkbench(({ doc, text }) =>
    text === doc.original ? doc.prebuilt?.explanations?.[addressKey({ chain, step, stage })] : undefined,
  );
  const [answer, setAnswer] = useState<{ about: Analysis; found?: TypeExplanation | string }>();
  useEffect(() => {
    if (!analysis || prebuilt) return;
    const asking = new AbortController();
    void analyser
      .explain({ chain, step, stage }, asking.signal)
      .catch(messageOf)
      .then((found) => asking.signal.aborted || setAnswer({ about: analysis, found }));
    return () => asking.abort();
  }, [analyser, analysis, prebuilt, chain, step, stage]);

  const found = prebuilt ?? answer?.found;
  const isRejected = typeof found === "object" && found.overloads.length > 0 && !found.chosen;
  // After an edit the last answer stays, dimmed, so that the rows under it do not jump.
  const isStale = !prebuilt && answer?.about !== analysis;
  return (
    <>
      <div className="live-explanation" aria-busy={isStale}>
        {typeof found === "object" ? (
          <TypeExplanationView explanation={found} lineLink={(line) => <LineLink line={line} />} />
        ) : (
          <p className="step-note">{answer ? found : "Asking the compiler…"}</p>
        )}
      </div>
      {stage === undefined && !isRejected && <NextMembers chain={chain} step={step} />}
    </>
  );
}
