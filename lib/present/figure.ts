import type { Analysis } from "@/lib/model/analysis";
import type { Chain } from "@/lib/model/chain";
import { contains } from "@/lib/model/text";

const MOST_CHAINS = 3;

/** What a lesson's `<Example>` chooses to show. Lines count from 1, as in the figure. */
export interface FigureChoices {
  /** Such as "3-9, 12". */
  lines?: string;
  /** The lines on which the wanted chains start, or "none". */
  chains?: string;
  /** A link whose evidence is open from the start: its name, or its line. The last that fits is taken. */
  show?: string;
  /** As `show`, but the link opens on why it has its type. */
  explain?: string;
}

/** Reads "3-5, 9" as 3, 4, 5, 9. */
export function readLines(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [, from, to = from] = /^\s*([1-9]\d*)(?:-(\d+))?\s*$/.exec(range) ?? [];
    if (!from || +to < +from) throw new Error(`"${ranges}" should be lines such as "3-9, 12".`);
    return Array.from({ length: +to - +from + 1 }, (_, at) => +from + at);
  });
}

const isAtFault = ({ steps }: Chain): boolean =>
  steps.some(({ errors, warnings }) => errors.length + warnings.length > 0);

/**
 * The chains that a figure lists: the chosen ones, or else those written over several lines or at fault, or else all.
 * An incidental chain is shown only when it is chosen, or has an error outside all the others.
 */
export function figureChains(source: string, all: Chain[], { lines, chains }: FigureChoices): Chain[] {
  if (chains === "none") return [];
  if (chains)
    return readLines(chains).map((line) => {
      const onLine = all.filter(({ steps }) => steps[0].line === line);
      const found = onLine.find(({ incidental }) => !incidental) ?? onLine.at(0);
      if (!found) throw new Error(`No listed chain starts on line ${line}.`);
      return found;
    });
  const shown = all.filter(({ steps }) => !lines || readLines(lines).includes(steps[0].line));
  const main = shown.filter(({ incidental }) => !incidental);
  const featured = main.filter(
    (chain) => source.slice(chain.start, chain.end).includes("\n") || isAtFault(chain),
  );
  // An example defines its classes first and uses them last.
  const chosen = (featured.length > 0 ? featured : main).slice(-MOST_CHAINS);
  const isApart = (chain: Chain): boolean => !chosen.some((other) => contains(other, chain.start));
  return shown.filter(
    (chain) => chosen.includes(chain) || (chain.incidental && isAtFault(chain) && isApart(chain)),
  );
}

export function openStepOf(
  chains: Chain[],
  choices: FigureChoices,
): { chain: Chain; step: number; tab: "value" | "type" } | undefined {
  if (choices.show && choices.explain) throw new Error("A figure takes either show or explain.");
  const show = choices.show ?? choices.explain;
  if (show === undefined) return undefined;
  const stepIn = ({ steps }: Chain): number =>
    steps.findLastIndex(({ name, line }) => name === show || line === +show);
  const chain = chains.findLast((one) => stepIn(one) >= 0);
  if (!chain) throw new Error(`The figure has no link that fits "${show}".`);
  return { chain, step: stepIn(chain), tab: choices.explain ? "type" : "value" };
}

/** The errors and warnings that none of the listed chains shows. */
export function looseFaults(
  { problems, pitfalls }: Analysis,
  listed: Chain[],
): { kind: "error" | "warning"; line: number; message: string; rule?: string }[] {
  const isShown = (fault: { start: number; message: string }): boolean =>
    listed.some(
      ({ start, end, steps }) =>
        start <= fault.start &&
        fault.start <= end &&
        steps.some(
          ({ errors, warnings }) =>
            errors.includes(fault.message) || warnings.some(({ message }) => message === fault.message),
        ),
    );
  return [
    ...problems.map((problem) => ({ ...problem, kind: "error" as const })),
    ...pitfalls.map((pitfall) => ({ ...pitfall, kind: "warning" as const })),
  ].filter((fault) => !isShown(fault));
}
