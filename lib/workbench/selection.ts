import { type StepAddress, stepAt } from "@/lib/chains/locate";
import type { Chain, Step } from "@/lib/chains/model";
import { contains } from "@/lib/text";
import type { WorkbenchState } from "./state";

/** The listed chains, with the newest types of the one being edited. Its errors stay until the whole text is checked. */
export function withPreview(chains: Chain[], preview: Chain | undefined): Chain[] {
  return chains.map((chain) => {
    if (chain.id !== preview?.id) return chain;
    const steps = preview.steps.map((step, index) => {
      const old = chain.steps.at(index);
      return old?.name === step.name ? { ...step, errors: old.errors, warnings: old.warnings } : step;
    });
    return { ...preview, steps };
  });
}

const chainsOf = ({ analysis, preview }: WorkbenchState): Chain[] =>
  withPreview(analysis?.result.chains ?? [], preview?.result);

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

export function stepOf(state: WorkbenchState, { chain, step }: StepAddress): Step | undefined {
  const short = shortChainOf(state);
  return (short?.id === chain ? short : chainsOf(state).find(({ id }) => id === chain))?.steps[step];
}
