import type { Compiled } from "./protocol";

export interface CheckResult {
  kind: "types" | "behaviour";
  name: string;
  /** What was expected and what was found; absent when the check passed. */
  failure?: string;
}

/** The type checks, already judged, and the program that runs the behaviour checks. */
export interface PreparedChecks {
  typeResults: CheckResult[];
  behaviourNames: string[];
  compiled: Compiled;
}

export interface Verdict {
  passed: boolean;
  results: CheckResult[];
}
