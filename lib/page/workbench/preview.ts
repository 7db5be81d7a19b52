import type { Chain } from "@/lib/model/chain";

export function firstDifference(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

interface Version {
  text: string;
  chains: Chain[];
}

/**
 * The chains of the last analysis, with fresh types for those that were previewed. Ids shift when an edit adds
 * a chain, so the two are matched by where they start. Errors stay until the whole text has been checked.
 */
export function withPreview(analysed: Version, previewed: Version): Chain[] {
  const editedAt = firstDifference(analysed.text, previewed.text);
  const growth = previewed.text.length - analysed.text.length;
  return analysed.chains.map((chain) => {
    const start = chain.start > editedAt ? chain.start + growth : chain.start;
    const fresh = previewed.chains.find((candidate) => candidate.start === start);
    if (!fresh) return chain;
    const steps = fresh.steps.map((step, index) => {
      const old = chain.steps.at(index);
      if (old?.name !== step.name) return step;
      const { rejected, errors, brought, warnings } = old;
      const stages = step.stages.map((stage, place) => ({
        ...stage,
        brought: old.stages.at(place)?.brought,
      }));
      return { ...step, rejected, errors, brought, warnings, stages };
    });
    return { ...fresh, id: chain.id, steps };
  });
}
