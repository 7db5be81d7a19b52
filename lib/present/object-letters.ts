import type { Chain } from "@/lib/model/chain";
import { type ChainTrace, defaultSample, type RunResult } from "@/lib/model/run-result";

/** Each object's number from 0, by its id. An object keeps its number in every chain of a run. */
export type ObjectNumbers = ReadonlyMap<number, number>;

/** The objects that are on show at first get the first letters, those of incidental chains last. */
export function numberObjects(listed: readonly Chain[], trace: RunResult["trace"]): ObjectNumbers {
  const isTraced = (chain: ChainTrace | undefined): chain is ChainTrace => chain !== undefined;
  const inOrder = [...listed].sort((a, b) => Number(!!a.incidental) - Number(!!b.incidental));
  const shown = inOrder.map(({ id }) => trace[id]).filter(isTraced);
  const samples = [
    ...shown.map((chain) => defaultSample(chain)),
    ...[...shown, ...Object.values(trace).filter(isTraced)].flatMap((chain) => chain.samples),
  ];
  const numbers = new Map<number, number>();
  for (const sample of samples) {
    for (const step of Object.values(sample?.steps ?? {})) {
      if (step?.objectId !== undefined && !numbers.has(step.objectId))
        numbers.set(step.objectId, numbers.size);
    }
  }
  return numbers;
}

/** A to Z, then AA, AB and so on. */
export const objectLetter = (number: number): string =>
  (number >= 26 ? objectLetter(Math.floor(number / 26) - 1) : "") + String.fromCharCode(65 + (number % 26));
