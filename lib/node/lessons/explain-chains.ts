import type { Chain } from "@/lib/model/chain";
import type { PrebuiltCode } from "@/lib/model/lesson";
import { addressKey, type StepAddress } from "@/lib/model/locate";
import { cache } from "@/lib/node/cache";
import { compiler } from "@/lib/node/engine";

const addressesOf = ({ id: chain, steps }: Chain): StepAddress[] =>
  steps.flatMap(({ stages }, step) => [
    { chain, step },
    ...stages.filter(({ isInput }) => !isInput).map(({ argument }) => ({ chain, step, stage: argument })),
  ]);

/** Every step and stage of the chains, so that a figure can explain its types with no compiler in the page. */
export function explainChains(source: string, chains: Chain[]): Promise<PrebuiltCode["explanations"]> {
  const addresses = chains.flatMap(addressesOf);
  return cache.get(["explanations", source, addresses], async () => {
    await compiler.prepare(source);
    return Object.fromEntries(
      addresses.map((address) => [addressKey(address), compiler.explain(source, address)]),
    );
  });
}
