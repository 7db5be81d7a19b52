import { Check, X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { summarise } from "@/lib/page/workbench/examiner";
import { current } from "@/lib/page/workbench/state";
import { useWorkbench } from "./session-context";
import "@/components/inspector/notes.css";
import "./verdict-view.css";

export function VerdictView({ whenSolved }: { whenSolved?: ReactNode }): ReactNode {
  const last = useWorkbench((state) => state.verdict?.result);
  const verdict = useWorkbench((state) => current(state, state.verdict));
  const isJudging = useWorkbench((state) => state.isJudging);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    root.current?.parentElement?.scrollTo({ top: 0 });
  }, [last]);

  // After an edit there is no verdict, but the failures stay in sight while the reader mends them.
  const failed = last?.results.filter(({ failure }) => failure) ?? [];
  const shown = [...failed, ...(verdict?.results.filter(({ failure }) => !failure) ?? [])];
  if (shown.length === 0 && !isJudging) return null;
  const summary = isJudging ? "Checking…" : "These failed before your last edit. Press Check to try again.";

  return (
    <div ref={root} className="verdict" data-testid="check-result" data-passed={verdict?.passed}>
      <p className="verdict-summary">
        {verdict ? summarise(verdict) : summary} {verdict?.passed && whenSolved}
      </p>
      <ul>
        {shown.map(({ kind, name, failure }, index) => (
          <li key={index} data-failed={failure ? "" : undefined}>
            {failure ? (
              <X role="img" aria-label="Failed:" aria-hidden={false} />
            ) : (
              <Check role="img" aria-label="Passed:" aria-hidden={false} />
            )}
            <div>
              <InlineCode text={name} /> <span className="step-tag">{kind}</span>
              {failure && (
                <p>
                  <InlineCode text={failure} />
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
