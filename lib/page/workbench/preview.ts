import type { Chain } from "@/lib/model/chain";
import { firstDifference } from "@/lib/model/text";

interface Version {
  text: string;
  chains: Chain[];
}

/** Where each chain of the last analysis starts in an edited text. */
export function startsAfterEdit(analysed: Version, text: string): number[] {
  const editedAt = firstDifference(analysed.text, text);
  const growth = text.length - analysed.text.length;
  return analysed.chains.map(({ start }) => (start > editedAt ? start + growth : start));
}

/**
 * The chains of the last analysis, with fresh types for those that were previewed. Ids shift when an edit adds
 * a chain, so the two are matched by where they start. Errors stay until the whole text has been checked.
 */
export function withPreview(analysed: Version, previewed: Version): Chain[] {
  const starts = startsAfterEdit(analysed, previewed.text);
  return analysed.chains.map((chain, at) => {
    const fresh = previewed.chains.find(({ start }) => start === starts[at]);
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
    return { ...fresh, id: chain.id, incidental: chain.incidental, steps };
  });
}
