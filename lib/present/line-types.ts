import type { Chain } from "@/lib/model/chain";
import type { PrintedType } from "@/lib/model/type-tree";

export interface LineType extends PrintedType {
  chain: number;
  /** Where the step ends. Only punctuation or a comment follows it on its line. */
  end: number;
  /** The type that a reader last saw in the chain, which this one is a change to. */
  before?: PrintedType;
}

/** The type to show after each line that ends with a step, by line from 1. */
export function lineTypes(source: string, chains: readonly Chain[]): Map<number, LineType> {
  const candidates: LineType[] = [];
  for (const { id, steps } of chains) {
    let before: PrintedType | undefined;
    for (const [index, step] of steps.entries()) {
      const isShown = index > 0 || steps.length > 1;
      for (const { end, type, tree, endsLine, untyped } of [...step.stages, ...(isShown ? [step] : [])]) {
        if (endsLine && !untyped) candidates.push({ chain: id, end, type, tree, before });
        if (endsLine || untyped) before = untyped ? undefined : { type, tree };
      }
    }
  }

  // Of several on one line, the last is the outermost.
  const byLine = new Map<number, LineType>();
  let line = 1;
  let lineEnd = source.indexOf("\n");
  for (const candidate of candidates.sort((a, b) => a.end - b.end)) {
    for (; lineEnd >= 0 && lineEnd < candidate.end; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    // What it hides was not seen, so it is a change to what that was a change to.
    const hidden = byLine.get(line);
    const isNext = hidden?.chain === candidate.chain;
    byLine.set(line, isNext ? { ...candidate, before: hidden.before } : candidate);
  }
  return byLine;
}
