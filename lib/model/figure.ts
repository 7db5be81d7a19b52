import type { Chain } from "./chain";
import type { Analysis } from "./analysis";

const MOST_CHAINS = 3;

const isAtFault = ({ steps }: Chain): boolean =>
  steps.some(({ errors, warnings }) => errors.length + warnings.length > 0);

/** The chains that a figure lists: those written over several lines or at fault, or else all. */
export function figureChains(source: string, chains: Chain[]): Chain[] {
  const featured = chains.filter(
    (chain) => source.slice(chain.start, chain.end).includes("\n") || isAtFault(chain),
  );
  // An example defines its classes first and uses them last.
  return (featured.length > 0 ? featured : chains).slice(-MOST_CHAINS);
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
