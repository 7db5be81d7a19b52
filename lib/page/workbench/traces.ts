import type { Chain } from "@/lib/model/chain";
import type { ChainTrace, RunResult } from "@/lib/model/run-result";
import { current, type WorkbenchState } from "./state";

/** The run of the text as it stands, once the chains on show are known to have its ids. */
export const fittingRun = (state: WorkbenchState): RunResult | undefined =>
  current(state, state.analysis) || current(state, state.preview)?.hasSameIds
    ? current(state, state.run)
    : undefined;

/**
 * A chain's trace from a run of the chains `ran`, which may be of an earlier text, and how many of its steps, from the
 * head, that trace is about.
 */
export function traceFor(
  chain: Chain,
  ran: Chain[],
  { trace }: RunResult,
): { trace?: ChainTrace; steps: number } {
  const isAlike = (other: Chain): boolean =>
    other.variable === chain.variable && other.steps[0].text === chain.steps[0].text;
  const earlier = ran.find((other) => other.id === chain.id && isAlike(other)) ?? ran.find(isAlike);
  const found = earlier && trace[earlier.id];
  if (!earlier || found?.counts.length !== earlier.steps.length) return { steps: 0 };
  const differs = chain.steps.findIndex(({ name }, at) => name !== earlier.steps[at]?.name);
  return { trace: found, steps: differs < 0 ? chain.steps.length : differs };
}

/** A call's time is not shown, and is the one thing that differs between two runs of unchanged code. */
function lookOf(trace: ChainTrace | undefined): string {
  return JSON.stringify(trace, function (this: object, key, value: unknown) {
    return key === "at" && "args" in this ? 0 : value;
  });
}

/** A chain whose trace is as before keeps the same object, and so is not drawn again. */
export function withUnchangedShared(before: RunResult | undefined, run: RunResult): RunResult {
  const entries = Object.entries(run.trace).map(([id, trace]) => {
    const old = before?.trace[+id];
    return [id, old && lookOf(old) === lookOf(trace) ? old : trace];
  });
  return { ...run, trace: Object.fromEntries(entries) };
}
