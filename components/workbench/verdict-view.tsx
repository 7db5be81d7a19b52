import { Check, X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { summarise } from "@/lib/workbench/examiner";
import { current } from "@/lib/workbench/state";
import { useWorkbench } from "./session-context";

export function VerdictView({ whenSolved }: { whenSolved?: ReactNode }): ReactNode {
  const verdict = useWorkbench((state) => current(state, state.verdict));
  const isJudging = useWorkbench((state) => state.isJudging);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    root.current?.parentElement?.scrollTo({ top: 0 });
  }, [verdict]);
  if (!verdict && !isJudging) return null;

  const failedFirst = verdict?.results.toSorted((a, b) => Number(!a.failure) - Number(!b.failure));
  return (
    <div ref={root} className="verdict" data-testid="check-result" data-passed={verdict?.passed}>
      <p className="verdict-summary">
        {verdict ? summarise(verdict) : "Checking…"} {verdict?.passed && whenSolved}
      </p>
      <ul>
        {failedFirst?.map(({ kind, name, failure }, index) => (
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
