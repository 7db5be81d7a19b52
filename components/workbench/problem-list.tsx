import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { SiteLink } from "@/components/site/site-link";
import { lessonPath } from "@/lib/lessons/model";
import { applyEdits, type CodeChange, plural } from "@/lib/text";
import { LineLink } from "./line-link";
import { useSession, useWorkbench } from "./session-context";

const MOST_LISTED = 200;

export function ProblemList(): ReactNode {
  const session = useSession();
  const analysis = useWorkbench((state) => state.analysis);
  if (!analysis) return null;
  const { problems, pitfalls } = analysis.result;
  if (problems.length + pitfalls.length === 0) return null;

  const applyFix = ({ edits }: CodeChange): void => {
    if (analysis.text === session.store.getState().text) session.edit(applyEdits(analysis.text, edits));
  };
  const counts = [problems.length && plural(problems.length, "error"), pitfalls.length && plural(pitfalls.length, "warning")];

  return (
    <details className="problems" open>
      <summary className="pane-title">
        {counts.filter(Boolean).join(", ")}
        {Math.max(problems.length, pitfalls.length) > MOST_LISTED && ` (the first ${MOST_LISTED} of each)`}
      </summary>
      <ul>
        {problems.slice(0, MOST_LISTED).map(({ code, line, start, message }, index) => (
          <li key={`error ${index}`} className="problem" data-testid="problem" data-code={code} data-line={line}>
            <CircleX role="img" aria-label="Error" aria-hidden={false} />
            <p>
              {message} <span className="problem-code">TS{code}</span>
            </p>
            <LineLink line={line} offset={start} />
          </li>
        ))}
        {pitfalls.slice(0, MOST_LISTED).map(({ rule, line, start, message, lesson, fix }, index) => (
          <li key={`warning ${index}`} className="problem pitfall" data-testid="pitfall" data-rule={rule} data-line={line}>
            <TriangleAlert role="img" aria-label="Warning" aria-hidden={false} />
            <p>
              <InlineCode text={message} /> <SiteLink href={lessonPath(lesson)}>Read why</SiteLink>{" "}
              {fix && (
                <button className="button small" onClick={() => applyFix(fix)}>
                  Fix: {fix.title.replaceAll("`", "")}
                </button>
              )}
            </p>
            <LineLink line={line} offset={start} />
          </li>
        ))}
      </ul>
    </details>
  );
}
