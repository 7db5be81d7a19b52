import type { Activity } from "./evidence";
import { type ConsoleEntry, type StepRecord, syntaxErrorEntry, type SyntaxFault } from "./protocol";

/** One run of a chain that was looked at. A step that was not reached has no record. */
export interface Sample {
  run: number;
  steps: Record<number, StepRecord | undefined>;
  /** By step, or by `stageKey`. A link that was cut short by a stop can have activity and no record. */
  activity?: Record<string, Activity | undefined>;
  /** What came out of each stage of a `pipe`, by `stageKey`. */
  stages?: Record<string, StepRecord | undefined>;
}

export const stageKey = (step: number, argument: number): string => `${step}.${argument}`;

export interface ChainTrace {
  /** How often each step ran. After a stop these are lower bounds. */
  counts: number[];
  samples: Sample[];
}

/** A run that was cut short by a stop, or else one that threw, is the one that a reader wants to see first. */
export const defaultSample = ({ samples, counts }: ChainTrace, wasCut = false): Sample | undefined =>
  (wasCut ? samples.findLast(({ steps }) => !steps[counts.length - 1]) : undefined) ??
  samples.find(({ steps }) => Object.values(steps).some((step) => step?.outcome === "threw")) ??
  samples.at(0);

export interface RunResult {
  status: "running" | "finished" | "stopped" | "timed-out" | "refused";
  entries: ConsoleEntry[];
  notices: string[];
  /** By chain id. A chain that was not traced has no entry. */
  trace: Record<number, ChainTrace | undefined>;
  checks: Record<number, { failure?: string } | undefined>;
  /** The in-memory document's body when the run ended, if the code had a document. */
  html?: string;
  /** From the start of the sandbox to the end. Absent if it never started. */
  busyMs?: number;
}

export const emptyRun = (status: RunResult["status"]): RunResult => ({
  status,
  entries: [],
  notices: [],
  trace: {},
  checks: {},
});

export function refusedRun(reason: { refusal: string } | { syntaxError: SyntaxFault }): RunResult {
  if ("refusal" in reason) return { ...emptyRun("refused"), notices: [reason.refusal] };
  return { ...emptyRun("refused"), entries: [syntaxErrorEntry(reason.syntaxError)] };
}
