import type { Problem } from "./analysis";
import type { ConsoleEntry, StepRecord } from "./protocol";

/** One run of a chain that was looked at. A step that was not reached has no record. */
export interface Sample {
  run: number;
  steps: Record<number, StepRecord | undefined>;
}

export interface ChainTrace {
  /** How often each step ran. After a stop these are lower bounds. */
  counts: number[];
  samples: Sample[];
}

export interface RunResult {
  status: "running" | "finished" | "stopped" | "timed-out" | "refused";
  entries: ConsoleEntry[];
  notices: string[];
  /** By chain id. A chain that was not traced has no entry. */
  trace: Record<number, ChainTrace | undefined>;
  checks: Record<number, { failure?: string } | undefined>;
}

export const emptyRun = (status: RunResult["status"]): RunResult => ({
  status,
  entries: [],
  notices: [],
  trace: {},
  checks: {},
});

export function refusedRun(reason: { refusal: string } | { syntaxError: Problem }): RunResult {
  if ("refusal" in reason) return { ...emptyRun("refused"), notices: [reason.refusal] };
  const { message, line } = reason.syntaxError;
  return { ...emptyRun("refused"), entries: [{ level: "uncaught", text: `SyntaxError: ${message}`, line }] };
}
