import type { Chain } from "./chain";
import type { Change, StepRecord } from "./protocol";
import type { ChainTrace, Sample } from "./run-result";
import { differencesBetween } from "./snapshot-diff";

/** One step's part in one run of its chain, set against its type. */
export interface StepView extends Omit<StepRecord, "outcome"> {
  outcome: StepRecord["outcome"] | "unreached";
  runs: number;
  /** Counts the chain's objects from 0, in order of appearance. */
  objectNumber?: number;
  /** The link gave back an object from earlier in the chain, though not its own receiver. */
  returnsEarlier: boolean;
  /** The object's class, when the type names only a base class of it. */
  actualClass?: string;
  /** For a new object of its receiver's class: the fields in which the two differ. */
  differences?: Change[];
}

/** A run that threw is the one that a reader wants to see first. */
export const defaultSample = ({ samples }: ChainTrace): Sample | undefined =>
  samples.find(({ steps }) => Object.values(steps).some((step) => step?.outcome === "threw")) ??
  samples.at(0);

export function viewSteps(chain: Chain, trace: ChainTrace, sample: Sample | undefined): StepView[] {
  const objects: number[] = [];
  const lastRecorded = Math.max(-1, ...Object.keys(sample?.steps ?? {}).map(Number));
  return chain.steps.map(({ className }, index) => {
    const runs = trace.counts[index] ?? 0;
    const record = sample?.steps[index];
    // A late run that threw has a record of the throw alone.
    if (!record)
      return { outcome: index < lastRecorded ? "returned" : "unreached", runs, returnsEarlier: false };

    const { objectId, identity, lineage = [] } = record;
    const wasSeen = objectId !== undefined && objects.includes(objectId);
    if (objectId !== undefined && !wasSeen) objects.push(objectId);
    const receiver = sample?.steps[index - 1]?.value;
    const isCopy = identity === "other" && !wasSeen;
    return {
      ...record,
      runs,
      differences:
        isCopy && receiver && record.value ? differencesBetween(receiver, record.value) : undefined,
      objectNumber: objectId === undefined ? undefined : objects.indexOf(objectId),
      returnsEarlier: wasSeen && identity === "other",
      actualClass: className && lineage.indexOf(className) > 0 ? lineage[0] : undefined,
    };
  });
}
