import { contains, type Span } from "./text";
import type { Chain, Step } from "./chain";

export interface StepAddress {
  chain: number;
  step: number;
  /** Inside a pipe: the stage's place among the arguments. */
  stage?: number;
}

export const addressKey = ({ chain, step, stage }: StepAddress): string => [chain, step, stage].join();

/** Chains come outer before inner, so the last match is the innermost. */
export function stepAt(chains: readonly Chain[], offset: number): StepAddress | undefined {
  const chain = chains.findLast((candidate) => contains(candidate, offset));
  if (!chain) return undefined;
  const found = chain.steps.findIndex((candidate) => offset <= candidate.end);
  // At the seam of two links on one line, the cursor stands at the start of the later one.
  const step = chain.steps.at(found + 1)?.start === offset ? found + 1 : found;
  const stage = chain.steps.at(step)?.stages.find((one) => !one.isInput && contains(one, offset));
  return { chain: chain.id, step, ...(stage && { stage: stage.argument }) };
}

/** The step that a diagnostic is about. */
export function stepAtFault(chains: readonly Chain[], fault: Span): Step | undefined {
  const chain = chains.findLast(({ start, end }) => start <= fault.start && fault.end <= end);
  if (!chain) return undefined;
  const index = chain.steps.findIndex((step) => fault.end <= step.end);
  const step = chain.steps[index];
  // "Object is possibly undefined" underlines all that comes before the link at fault.
  const coversReceiver = fault.start <= chain.steps[0].start && fault.end === step.end && !step.untyped;
  return coversReceiver ? (chain.steps.at(index + 1) ?? step) : step;
}
