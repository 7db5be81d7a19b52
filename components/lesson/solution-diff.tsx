import { diffArrays } from "diff";
import { type ReactNode, useDeferredValue, useMemo } from "react";
import { useWorkbench } from "@/components/workbench/session-context";
import "./example.css";
import "./solution-diff.css";
import "./static-code.css";

const linesOf = (text: string): string[] => text.trimEnd().split("\n");

export function SolutionDiff({ solution }: { solution: string }): ReactNode {
  const own = useDeferredValue(useWorkbench((state) => state.text));
  const changes = useMemo(
    () =>
      diffArrays(linesOf(own), linesOf(solution), { maxEditLength: 1_000 }) ?? [
        { value: linesOf(solution), added: true, removed: false },
      ],
    [own, solution],
  );
  const isSame = changes.every(({ added, removed }) => !added && !removed);
  return (
    <figure className="example">
      <figcaption>
        {isSame ? "Your code is the same as the solution" : "From your code (−) to the solution (+)"}
      </figcaption>
      <pre className="listing diff" tabIndex={0} role="group" aria-label="Differences from your code">
        <code>
          {changes.flatMap(({ value, added, removed }, change) => {
            const Line = added ? "ins" : removed ? "del" : "span";
            return value.map((text, line) => (
              <Line key={`${change} ${line}`} className="code-line">
                {`${added ? "+" : removed ? "−" : " "} ${text}\n`}
              </Line>
            ));
          })}
        </code>
      </pre>
    </figure>
  );
}
