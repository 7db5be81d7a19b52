import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import { hasFlow } from "@/lib/present/chain-flow";
import type { StepView } from "@/lib/present/step-view";
import { ItemFlow } from "./item-flow";
import { TypeLanes } from "./type-lanes";
import "./flow-view.css";

interface Props {
  steps: Step[];
  /** Absent without a run. After an edit they may cover only the first steps. */
  views?: StepView[];
}

/** A chain from left to right: its types, and after a run its items. */
export function FlowView({ steps, views }: Props): ReactNode {
  return (
    <>
      <div className="flow">
        <TypeLanes steps={steps} />
      </div>
      {views && hasFlow(views) && <ItemFlow steps={steps.slice(0, views.length)} views={views} />}
    </>
  );
}
