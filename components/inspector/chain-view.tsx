"use client";

import { type ReactNode, useState } from "react";
import type { Chain } from "@/lib/model/chain";
import type { ChainTrace } from "@/lib/model/run-result";
import { defaultSample, viewSteps } from "@/lib/model/step-view";
import { RunStepper } from "./run-stepper";
import { StepRow } from "./step-row";

/** Longer types get the row's whole width, with the value under them. */
const TYPE_COLUMN_LENGTH = 28;

export interface ChainViewProps {
  chain: Chain;
  trace?: ChainTrace;
  wasCut?: boolean;
  caption?: string;
  selectedStep?: number;
  /** The step at which Tab enters the list, if it is in this chain. */
  tabStop?: number;
  onSelect?(chain: number, step: number): void;
  /** Shown under the selected step. */
  details?: ReactNode;
}

export function ChainView({
  chain,
  trace,
  wasCut = false,
  caption,
  selectedStep,
  tabStop,
  onSelect,
  details,
}: ChainViewProps): ReactNode {
  const [chosenRun, setChosenRun] = useState<number>();
  const { id, steps, variable } = chain;
  const sample = trace && (trace.samples.find(({ run }) => run === chosenRun) ?? defaultSample(trace));
  const views = trace && viewSteps(chain, trace, sample);
  const usedNames = steps.map(({ name }) => name);

  return (
    <div className="chain">
      <div className="chain-caption">
        <span>
          {caption ?? (variable && <code>{variable}</code>)} line {steps[0].line}
        </span>
        {trace && sample && <RunStepper trace={trace} shown={sample} wasCut={wasCut} onShow={setChosenRun} />}
      </div>
      <ol
        className="steps"
        data-long-types={steps.some(({ type }) => type.length > TYPE_COLUMN_LENGTH) || undefined}
      >
        {steps.map((step, index) => (
          <StepRow
            key={index}
            step={step}
            before={steps[index - 1]}
            view={step.written ? undefined : views?.[index]}
            usedNames={usedNames}
            wasCut={wasCut}
            selection={
              onSelect && {
                isSelected: index === selectedStep,
                isTabStop: index === tabStop,
                select: () => onSelect(id, index),
                details,
              }
            }
          />
        ))}
      </ol>
    </div>
  );
}
