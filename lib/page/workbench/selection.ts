import { type StepAddress, stepAt } from "@/lib/model/locate";
import type { Chain } from "@/lib/model/chain";
import { contains, type Span } from "@/lib/model/text";
import type { WorkbenchState } from "./state";

const NO_CHAINS: Chain[] = [];

export const chainsOf = ({ analysis, preview }: WorkbenchState): Chain[] =>
  preview?.result.all ?? analysis?.result.chains ?? NO_CHAINS;

/** The short chain that the cursor is in, if it belongs to the analysis on show. */
export function shortChainOf({ analysis, cursorChain, cursor }: WorkbenchState): Chain | undefined {
  if (!cursorChain || cursor === undefined) return undefined;
  // While the reader types in it, it stays until its successor arrives.
  const isBeingEdited = cursorChain.text !== analysis?.text;
  if (isBeingEdited && analysis?.result.chains.some(({ id }) => id === cursorChain.result.id))
    return undefined;
  return isBeingEdited || contains(cursorChain.result, cursor) ? cursorChain.result : undefined;
}

/** The step that the cursor is in. The inspector and the editor both show this one. */
export function selectionOf(state: WorkbenchState): StepAddress | undefined {
  if (state.cursor === undefined) return undefined;
  const short = shortChainOf(state);
  return (short && stepAt([short], state.cursor)) ?? stepAt(chainsOf(state), state.cursor);
}

/** Where a step or a stage stands in the text. */
export function selectedSpan(state: WorkbenchState, { chain, step, stage }: StepAddress): Span | undefined {
  const short = shortChainOf(state);
  const found = (short?.id === chain ? short : chainsOf(state).find(({ id }) => id === chain))?.steps[step];
  return stage === undefined ? found : found?.stages.at(stage);
}
