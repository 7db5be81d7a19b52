import type { Chain } from "@/lib/model/chain";
import { absenceOf, type Typed } from "./types/type-summary";

export interface LineType {
  typed: Typed;
  chain: number;
  /** Where the step ends. Only punctuation or a comment follows it on its line. */
  end: number;
  /** The type that a reader last saw in the chain, which this one is a change to. */
  before?: Typed;
}

/** For comparing with a type that is not its receiver's. */
const apart = (typed: Typed): Typed => ({ ...typed, awaitedReceiver: undefined, openedReceiver: undefined });

/** The type to show after each line that ends with a step, by line from 1. */
export function lineTypes(source: string, chains: readonly Chain[]): Map<number, LineType> {
  const candidates: LineType[] = [];
  for (const { id, steps } of chains) {
    let before: Typed | undefined;
    for (const [index, step] of steps.entries()) {
      const isShown = index > 0 || steps.length > 1;
      for (const typed of [...step.stages, ...(isShown ? [step] : [])]) {
        const { end, endsLine } = typed;
        if (absenceOf(typed)) before = undefined;
        else if (endsLine) {
          const isAdjacent = before === steps[index - 1];
          candidates.push({ chain: id, end, typed: isAdjacent ? typed : apart(typed), before });
          before = typed;
        }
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
    byLine.set(
      line,
      isNext ? { ...candidate, typed: apart(candidate.typed), before: hidden.before } : candidate,
    );
  }
  return byLine;
}
