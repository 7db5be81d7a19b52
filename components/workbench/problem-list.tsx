import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { importOfferOf } from "@/lib/model/analysis";
import { checkStateOf, problemsOf } from "@/lib/page/workbench/state";
import { originWords } from "@/lib/present/origin-words";
import { LineLink } from "./line-link";
import { PitfallActions } from "./pitfall-actions";
import { useSession, useWorkbench } from "./session-context";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./problem-list.css";

const MOST_LISTED = 200;

export function ProblemList(): ReactNode {
  const { fixes } = useSession();
  const analysis = useWorkbench((state) => state.analysis?.result);
  const problems = useWorkbench(problemsOf);
  const { pitfalls = [], undeclared = [] } = analysis ?? {};
  const check = useWorkbench(checkStateOf);
  if (problems.length + pitfalls.length + undeclared.length === 0)
    return (
      <p className="placeholder-text">
        <InlineCode
          text={
            check === "done"
              ? (importOfferOf(analysis)?.message ?? "No errors or warnings.")
              : "The code has not been checked."
          }
        />
      </p>
    );
  return (
    <ul>
      {problems.slice(0, MOST_LISTED).map(({ code, line, start, message, fix, origin }, index) => (
        <li
          key={`error ${index}`}
          className="problem"
          data-testid="problem"
          data-code={code}
          data-origin-line={origin?.line}
          data-line={line}
        >
          <CircleX role="img" aria-label="Error" aria-hidden={false} />
          <p>
            {message} <span className="problem-code">TS{code}</span>{" "}
            {fix && (
              <button className="text-button" onClick={() => fixes.apply(index, "problems")}>
                Fix: {fix.title.replaceAll("`", "")}
              </button>
            )}
            {origin && (
              <span className="problem-origin">
                <InlineCode text={originWords(origin)} /> on{" "}
                <LineLink line={origin.line} offset={origin.start} />
              </span>
            )}
          </p>
          <LineLink line={line} offset={start} />
        </li>
      ))}
      {undeclared.slice(0, MOST_LISTED).map(({ line, start, message }) => (
        <li key={`undeclared ${start}`} className="problem pitfall" data-testid="undeclared" data-line={line}>
          <TriangleAlert role="img" aria-label="Warning" aria-hidden={false} />
          <p>
            <InlineCode text={message} />
          </p>
          <LineLink line={line} offset={start} />
        </li>
      ))}
      {pitfalls.slice(0, MOST_LISTED).map(({ rule, line, start, message, lesson, fix }, index) => (
        <li
          key={`warning ${index}`}
          className="problem pitfall"
          data-testid="pitfall"
          data-rule={rule}
          data-line={line}
        >
          <TriangleAlert role="img" aria-label="Warning" aria-hidden={false} />
          <p>
            <InlineCode text={message} /> <span className="problem-code">{rule}</span>{" "}
            <PitfallActions index={index} lesson={lesson} fixTitle={fix?.title} />
          </p>
          <LineLink line={line} offset={start} />
        </li>
      ))}
      {Math.max(problems.length, pitfalls.length, undeclared.length) > MOST_LISTED && (
        <li className="placeholder-text">Only the first {MOST_LISTED} of each kind are listed.</li>
      )}
    </ul>
  );
}
