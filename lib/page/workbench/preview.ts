import type { CheckedStatement, Problem } from "@/lib/model/analysis";
import type { Chain } from "@/lib/model/chain";
import { contains, firstDifference, type Span } from "@/lib/model/text";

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
      const { errors, brought, warnings } = old;
      const stages = step.stages.map((stage, place) => ({
        ...stage,
        brought: old.stages.at(place)?.brought,
      }));
      return { ...step, errors, brought, warnings, stages };
    });
    return { ...fresh, id: chain.id, incidental: chain.incidental, steps };
  });
}

const linesIn = (text: string): number => text.split("\n").length;

/** The errors of the last analysis at their places in an edited text, with fresh ones for the edited statement. */
export function problemsAfterEdit(
  analysed: { text: string; problems: Problem[] },
  text: string,
  statement?: CheckedStatement,
): Problem[] {
  const before = analysed.text;
  const growth = text.length - before.length;
  const addedLines = linesIn(text) - linesIn(before);
  const from = firstDifference(before, text);
  let to = before.length;
  while (to > Math.max(from, from - growth) && before[to - 1] === text[to - 1 + growth]) to--;

  /** Gives nothing for a place in the text that changed. */
  function moved<Place extends Span & { line: number }>(place: Place): Place | undefined {
    const { start, end, line } = place;
    if (start >= to) return { ...place, start: start + growth, end: end + growth, line: line + addedLines };
    if (end <= from) return place;
    return start <= from && to <= end ? { ...place, end: end + growth } : undefined;
  }
  const kept = analysed.problems.flatMap((old) => {
    const problem = moved(old);
    if (!problem || (statement && contains(statement, problem.start))) return [];
    return { ...problem, origin: old.origin && moved(old.origin) };
  });
  return [...kept, ...(statement?.problems ?? [])].sort((a, b) => a.start - b.start);
}
