import type { Chain, Step } from "@/lib/model/chain";
import type { Change, StepRecord } from "@/lib/model/protocol";
import type { Activity } from "@/lib/model/evidence";
import type { ObjectNumbers } from "./object-letters";
import { type ChainTrace, type Sample, stageKey } from "@/lib/model/run-result";
import { differencesBetween } from "./snapshot-diff";

/** One stage's part in a run. It has no outcome if it was not called, or if a library fused it with others. */
export type StageView = Partial<StepRecord> & Activity;

/** One step's part in one run of its chain, set against its type. */
export interface StepView extends Omit<StepRecord, "outcome">, Activity {
  outcome: StepRecord["outcome"] | "running" | "unreached";
  runs: number;
  /** The same for one object in every chain of the run. */
  objectNumber?: number;
  /** The link gave back an object from earlier in the chain, though not its own receiver. */
  returnsEarlier: boolean;
  /** The object's class, when the type names only a base class of it. A library's internal classes are no news. */
  actualClass?: string;
  /** For a new object of its receiver's class: the fields in which the two differ. */
  differences?: Change[];
  /** What a lens made of the receiver, if one did. */
  lensBefore?: string;
  /** One for each of the step's stages. */
  stageViews: StageView[];
}

/** In a run that has not finished, what a report counts is a lower bound. */
function asPartial({ callbacks, passage, ...rest }: Activity = {}): Activity {
  const isOver =
    passage?.kind === "iterator" && (passage.wasOver || passage.signals.some(({ kind }) => kind !== "item"));
  return {
    ...rest,
    ...(callbacks && { callbacks: callbacks.map((log) => ({ ...log, isPartial: !log.isFinal })) }),
    ...(passage && { passage: { ...passage, isPartial: !isOver } }),
  };
}

/** A promise is seen to settle a microtask later, and a busy program never gets that far. */
function withoutPending<Facts extends Partial<StepRecord>>(record: Facts): Facts {
  const { value } = record;
  if (value?.text !== "Promise" || value.entries?.[0]?.value.kind !== "note") return record;
  const entries = value.entries.with(0, { label: "", value: { kind: "note", text: "…" } });
  return { ...record, value: { ...value, entries } };
}

/** A step is recorded as it ends, and the next one begins at once unless it has an `await` to wait for. */
function hasBegun({ awaitedReceiver }: Step, index: number, sample: Sample | undefined): boolean {
  if (index === 0 || awaitedReceiver) return !!sample?.activity?.[index]?.hasBegun;
  return sample?.steps[index - 1]?.outcome === "returned";
}

/** `wasCut`: the program was stopped, or is still running. */
export function viewSteps(
  chain: Chain,
  trace: ChainTrace,
  sample: Sample | undefined,
  numbers: ObjectNumbers,
  wasCut = false,
): StepView[] {
  const objects: number[] = [];
  const lastRecorded = Math.max(-1, ...Object.keys(sample?.steps ?? {}).map(Number));
  const activityAt = (key: string | number): Activity | undefined =>
    wasCut ? asPartial(sample?.activity?.[key]) : sample?.activity?.[key];
  return chain.steps.map((step, index) => {
    const { className, stages } = step;
    const runs = trace.counts[index] ?? 0;
    const record = sample?.steps[index];
    const inside = {
      ...activityAt(index),
      stageViews: stages.map(({ argument }) => {
        const key = stageKey(index, argument);
        const record = sample?.stages?.[key] ?? {};
        return { ...(wasCut ? withoutPending(record) : record), ...activityAt(key) };
      }),
    };
    const isRunning = wasCut && hasBegun(step, index, sample);
    // A late run that threw has a record of the throw alone.
    if (!record)
      return {
        ...inside,
        outcome: index < lastRecorded ? "returned" : isRunning ? "running" : "unreached",
        runs,
        returnsEarlier: false,
      };

    const { objectId, identity, lineage = [] } = record;
    const wasSeen = objectId !== undefined && objects.includes(objectId);
    if (objectId !== undefined && !wasSeen) objects.push(objectId);
    const receiver = sample?.steps[index - 1]?.value;
    const isCopy = identity === "other" && !wasSeen;
    return {
      ...(wasCut ? withoutPending(record) : record),
      ...inside,
      runs,
      differences:
        isCopy && receiver && record.value ? differencesBetween(receiver, record.value) : undefined,
      objectNumber: objectId === undefined ? undefined : numbers.get(objectId),
      lensBefore: receiver?.kind === "lens" ? receiver.text : undefined,
      returnsEarlier: wasSeen && identity === "other",
      actualClass: className && !record.raw && lineage.indexOf(className) > 0 ? lineage[0] : undefined,
    };
  });
}
