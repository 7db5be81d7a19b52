import type { Chain } from "./chain";

export interface LineType {
  /** Where the step ends. Only punctuation or a comment follows it on its line. */
  end: number;
  type: string;
  isUnchanged: boolean;
}

/** The type to show after each line that ends with a step, by line from 1. */
export function lineTypes(source: string, chains: readonly Chain[]): Map<number, LineType> {
  const candidates: LineType[] = [];
  for (const { steps } of chains) {
    let previous = "";
    for (const [index, step] of steps.entries()) {
      const isShown = !step.untyped && (index > 0 || steps.length > 1);
      for (const part of [...step.stages, ...(isShown ? [step] : [])]) {
        if (part.endsLine)
          candidates.push({ end: part.end, type: part.type, isUnchanged: part.type === previous });
        previous = part.type;
      }
    }
  }

  // Of several on one line, the last is the outermost.
  const byLine = new Map<number, LineType>();
  let line = 1;
  let lineEnd = source.indexOf("\n");
  for (const candidate of candidates.sort((a, b) => a.end - b.end)) {
    for (; lineEnd >= 0 && lineEnd < candidate.end; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    byLine.set(line, candidate);
  }
  return byLine;
}
