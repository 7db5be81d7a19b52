import type { ReactNode } from "react";
import type { Stage } from "@/lib/model/chain";
import type { PrintedType } from "@/lib/model/type-tree";
import { countOf } from "@/lib/present/step-summary";
import type { StageView } from "@/lib/present/step-view";
import { RowValue } from "./row-value";
import { TypeText } from "./type-text";
import "./notes.css";
import "./stage-list.css";
import "./step-facts.css";

interface Props {
  stages: Stage[];
  views?: StageView[];
  /** The type that goes into the first stage. */
  receiver?: PrintedType;
  selected?: number;
  /** The link is selected, so Tab reaches its stages. */
  isOpen: boolean;
  onToggle(stage: number): void;
}

/** The stages of a `pipe`, one line each, in the columns of the chain's own rows. */
export function StageList({ stages, views, receiver, selected, isOpen, onToggle }: Props): ReactNode {
  return (
    <ol className="stages">
      {stages.map(({ text, type, line, isInput }, index) => {
        const view = views?.[index];
        const hook = {
          "data-testid": "stage",
          "data-line": line,
          "data-type": type,
          "data-count": view && countOf(view),
        };
        return (
          <li key={index} className="stage" {...(!isInput && hook)}>
            {isInput ? (
              <code className="stage-code" title={text}>
                {text}
              </code>
            ) : (
              <button
                className="stage-code"
                title={text}
                aria-pressed={index === selected}
                tabIndex={isOpen ? 0 : -1}
                onClick={() => onToggle(index)}
              >
                {text}
              </button>
            )}
            <TypeText type={stages[index]} before={stages[index - 1] ?? receiver} />
            {view && (
              <div className="step-result" data-threw={view.outcome === "threw" || undefined}>
                {view.outcome === "threw" && <span className="step-tag">threw</span>}
                <RowValue name="" facts={view} testId={isInput ? undefined : "stage-value"} />
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
}
