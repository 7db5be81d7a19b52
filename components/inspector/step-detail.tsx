import { type ReactNode, useState } from "react";
import type { Step } from "@/lib/model/chain";
import type { StepView } from "@/lib/present/step-view";
import { StepTypeDetail } from "./step-type-detail";
import { StepValueDetail } from "./step-value-detail";
import "./step-detail.css";

const TABS = { value: "Value", type: "Type" } as const;
export type DetailTab = keyof typeof TABS;

interface Props {
  steps: Step[];
  views?: StepView[];
  index: number;
  stage?: number;
  /** The tab to open on, in place of the one that suits the step. */
  firstTab?: DetailTab;
  onChoose(tab: DetailTab): void;
  explanation: ReactNode;
}

/** What the selected step opens into: what happened to the value, and why the type is what it is. */
export function StepDetail({
  steps,
  views,
  index,
  stage,
  firstTab,
  onChoose,
  explanation,
}: Props): ReactNode {
  const [chosen, setChosen] = useState(firstTab);
  const step = steps[index];
  const view = step.written ? undefined : views?.[index];
  const hasValue = !!view && !!(view.value ?? view.callbacks ?? view.passage);
  const isAboutType = stage !== undefined || step.rejected || step.errors.length > 0 || step.brought;
  const tab = hasValue ? (chosen ?? (isAboutType ? "type" : "value")) : "type";

  function choose(name: DetailTab): void {
    setChosen(name);
    onChoose(name);
  }

  return (
    <div className="step-detail" data-testid="link-detail" data-name={step.name || "^"} data-line={step.line}>
      {hasValue && views && (
        <>
          <div className="detail-tabs" role="group" aria-label="What to show of this link">
            {Object.entries(TABS).map(([name, label]) => (
              <button key={name} aria-pressed={name === tab} onClick={() => choose(name as DetailTab)}>
                {label}
              </button>
            ))}
          </div>
          <div className="detail-pane" hidden={tab !== "value"}>
            <StepValueDetail steps={steps} views={views} index={index} />
          </div>
        </>
      )}
      <div className="detail-pane" hidden={tab !== "type"}>
        <StepTypeDetail step={step} before={steps[index - 1]} stage={stage} explanation={explanation} />
      </div>
    </div>
  );
}
