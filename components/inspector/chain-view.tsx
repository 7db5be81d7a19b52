"use client";

import { Waypoints } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Chain } from "@/lib/model/chain";
import { hasFlow } from "@/lib/present/chain-flow";
import type { StepAddress } from "@/lib/model/locate";
import type { ObjectNumbers } from "@/lib/present/object-letters";
import { type ChainTrace, defaultSample } from "@/lib/model/run-result";
import { viewSteps } from "@/lib/present/step-view";
import { FlowView } from "./flow-view";
import { RunStepper } from "./run-stepper";
import { StepDetail } from "./step-detail";
import { StepRow } from "./step-row";
import "@/components/ui/button.css";
import "./chain-view.css";

export interface ChainViewProps {
  chain: Chain;
  trace?: ChainTrace;
  /** After an edit, the trace may be about only so many steps. */
  tracedSteps?: number;
  numbers?: ObjectNumbers;
  wasCut?: boolean;
  caption?: string;
  /** In a figure, which keeps its own selection: the step that is open at first. */
  openStep?: number;
  /** In the workbench, where the cursor decides the selection. */
  selectedStep?: number;
  /** The step at which Tab enters the list, if it is in this chain. */
  tabStop?: number;
  onSelect?(chain: number, step: number): void;
  onClose?(address: StepAddress): void;
  /** Shown at the end of the selected step's detail. */
  details?: ReactNode;
}

export function ChainView(props: ChainViewProps): ReactNode {
  const { chain, trace, numbers, wasCut = false, caption, openStep, onSelect, onClose, details } = props;
  const [chosenRun, setChosenRun] = useState<number>();
  const [showsFlow, setShowsFlow] = useState(false);
  const [own, setOwn] = useState({ step: openStep ?? 0, isOpen: openStep !== undefined });
  const selectedStep = onSelect ? props.selectedStep : own.isOpen ? own.step : undefined;
  const tabStop = onSelect ? props.tabStop : own.step;

  const { id, steps, variable } = chain;
  const traced = steps.slice(0, props.tracedSteps);
  const sample = trace && (trace.samples.find(({ run }) => run === chosenRun) ?? defaultSample(trace));
  const views = trace && numbers && viewSteps({ ...chain, steps: traced }, trace, sample, numbers);
  const canShowFlow = views !== undefined && hasFlow(views);

  function toggle(step: number): void {
    if (!onSelect) setOwn({ step, isOpen: step !== selectedStep });
    else if (step === selectedStep) onClose?.({ chain: id, step });
    else onSelect(id, step);
  }

  return (
    <div className="chain">
      <div className="chain-caption">
        <span>
          {caption ?? (variable && <code>{variable}</code>)} line {steps[0].line}
        </span>
        {trace && sample && <RunStepper trace={trace} shown={sample} wasCut={wasCut} onShow={setChosenRun} />}
        {canShowFlow && (
          <button
            className="btn quiet small"
            aria-expanded={showsFlow}
            onClick={() => setShowsFlow(!showsFlow)}
          >
            <Waypoints /> Flow
          </button>
        )}
      </div>
      {canShowFlow && showsFlow && <FlowView key={sample?.run} steps={traced} views={views} />}
      <ol className="steps">
        {steps.map((step, index) => (
          <StepRow
            key={index}
            step={step}
            before={steps[index - 1]}
            view={step.written ? undefined : views?.[index]}
            wasCut={wasCut}
            isTabStop={index === tabStop}
            offersFixes={onSelect !== undefined}
            onToggle={() => toggle(index)}
            detail={
              index === selectedStep ? (
                <StepDetail steps={steps} views={views} index={index}>
                  {details}
                </StepDetail>
              ) : undefined
            }
          />
        ))}
      </ol>
    </div>
  );
}
