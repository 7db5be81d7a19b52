"use client";

import { Waypoints } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import type { Chain } from "@/lib/model/chain";
import type { StepAddress } from "@/lib/model/locate";
import type { ObjectNumbers } from "@/lib/present/object-letters";
import { type ChainTrace, defaultSample } from "@/lib/model/run-result";
import { viewSteps } from "@/lib/present/step-view";
import { TimelineContext } from "./evidence/timeline-context";
import { FlowView } from "./flow-view";
import { RunStepper } from "./run-stepper";
import { type DetailTab, StepDetail } from "./step-detail";
import { StepRow } from "./step-row";
import "@/components/ui/button.css";
import "./chain-view.css";
import "./notes.css";

export interface ChainViewProps {
  chain: Chain;
  trace?: ChainTrace;
  /** After an edit, the trace may be about only so many steps. */
  tracedSteps?: number;
  numbers?: ObjectNumbers;
  wasCut?: boolean;
  caption?: string;
  /** Stands in the caption, before Flow. */
  action?: ReactNode;
  /** In a figure, which keeps its own selection: the step that is open at first, and its tab. */
  opened?: { step: number; tab: DetailTab };
  /** In the workbench, where the cursor decides the selection. */
  selectedStep?: number;
  selectedStage?: number;
  /** The step at which Tab enters the list, if it is in this chain. */
  tabStop?: number;
  onSelect?(address: StepAddress): void;
  onClose?(address: StepAddress): void;
  explain(address: StepAddress): ReactNode;
}

export function ChainView(props: ChainViewProps): ReactNode {
  const { chain, trace, numbers, wasCut = false, caption, opened, onSelect, onClose, explain } = props;
  const [chosenRun, setChosenRun] = useState<number>();
  const [showsFlow, setShowsFlow] = useState(false);
  // A reader who has asked about one link's type wants the next one's too.
  const [prefersType, setPrefersType] = useState(false);
  const [own, setOwn] = useState<{ step: number; stage?: number; isOpen: boolean }>({
    step: opened?.step ?? 0,
    isOpen: opened !== undefined,
  });
  const selectedStep = onSelect ? props.selectedStep : own.isOpen ? own.step : undefined;
  const selectedStage = onSelect ? props.selectedStage : own.stage;
  const tabStop = onSelect ? props.tabStop : own.step;

  const { id, steps, variable } = chain;
  const traced = steps.slice(0, props.tracedSteps);
  const sample =
    trace && (trace.samples.find(({ run }) => run === chosenRun) ?? defaultSample(trace, wasCut));
  const views = trace && numbers && viewSteps({ ...chain, steps: traced }, trace, sample, numbers, wasCut);
  const handlerPlaces = trace && use(TimelineContext)?.places.get(trace);
  const neverRan = views?.[0]?.outcome === "unreached";

  function toggle(step: number, stage?: number): void {
    const isOpen = step === selectedStep && stage === selectedStage;
    if (!onSelect) setOwn({ step, stage, isOpen: !isOpen });
    else if (isOpen) onClose?.({ chain: id, step, stage });
    else onSelect({ chain: id, step, stage });
  }

  function firstTabOf(step: number): DetailTab | undefined {
    if (prefersType) return "type";
    return step === opened?.step && selectedStage === undefined ? opened.tab : undefined;
  }

  return (
    <div className="chain">
      <div className="chain-caption">
        <span>
          {caption ?? (variable && <code>{variable}</code>)} line {steps[0].line}{" "}
          {neverRan && <span className="step-tag">not reached</span>}
        </span>
        {props.action}
        {trace && sample && <RunStepper trace={trace} shown={sample} wasCut={wasCut} onShow={setChosenRun} />}
        <button
          className="btn quiet small"
          aria-expanded={showsFlow}
          onClick={() => setShowsFlow(!showsFlow)}
        >
          <Waypoints /> Flow
        </button>
      </div>
      {showsFlow && <FlowView key={sample?.run} steps={steps} views={views} />}
      <ol className="steps">
        {steps.map((step, index) => (
          <StepRow
            key={index}
            step={step}
            before={steps[index - 1]}
            view={step.written ? undefined : views?.[index]}
            order={handlerPlaces?.[index]}
            showsResult={!neverRan}
            isTabStop={index === tabStop}
            offersFixes={onSelect !== undefined}
            selectedStage={index === selectedStep ? selectedStage : undefined}
            onToggle={(stage) => toggle(index, stage)}
            detail={
              index === selectedStep ? (
                <StepDetail
                  key={selectedStage}
                  steps={steps}
                  views={views}
                  index={index}
                  stage={selectedStage}
                  firstTab={firstTabOf(index)}
                  onChoose={(tab) => setPrefersType(tab === "type")}
                  explanation={explain({ chain: id, step: index, stage: selectedStage })}
                />
              ) : undefined
            }
          />
        ))}
      </ol>
    </div>
  );
}
