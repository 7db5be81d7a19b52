export interface CheckResult {
  kind: "types" | "behaviour";
  name: string;
  /** What was expected and what was found; absent when the check passed. */
  failure?: string;
}

export interface Verdict {
  passed: boolean;
  results: CheckResult[];
}
