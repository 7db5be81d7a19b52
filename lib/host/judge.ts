import { LIMITS } from "@/lib/model/limits";
import { CHECKS_BEGAN, type Program } from "@/lib/model/protocol";
import type { RunResult } from "@/lib/model/run-result";
import type { CheckResult, PreparedChecks, Verdict } from "@/lib/model/verdict";

function whyUnfinished(run: RunResult): string {
  if (run.status === "timed-out" && !run.checks[CHECKS_BEGAN])
    return `The lines at the top level of your code did not finish within ${LIMITS.runMs / 1000} seconds, so no check could run. Fix them, or remove them.`;
  if (run.status === "timed-out")
    return `Expected an answer within ${LIMITS.runMs / 1000} seconds, but found none.`;
  const error = run.entries.find((entry) => entry.level === "uncaught")?.text.split("\n")[0];
  if (error) return `Expected your code to run to its end, but found ${error}`;
  return run.notices.at(0) ?? "Expected an answer, but found a promise that never settled.";
}

/** Runs the behaviour checks and joins their results to those of the type checks. */
export async function judge(
  prepared: PreparedChecks | { refusal: string },
  execute: (program: Program) => Promise<RunResult>,
): Promise<Verdict> {
  if ("refusal" in prepared) {
    return {
      passed: false,
      results: [{ kind: "types", name: "Your code compiles", failure: prepared.refusal }],
    };
  }
  const { typeResults, behaviourNames, compiled } = prepared;
  const results: CheckResult[] = [...typeResults];
  if ("program" in compiled) {
    const run = await execute(compiled.program);
    for (const [index, name] of behaviourNames.entries()) {
      const outcome = run.checks[index];
      results.push({ kind: "behaviour", name, failure: outcome ? outcome.failure : whyUnfinished(run) });
    }
  } else {
    const failure =
      "refusal" in compiled ? compiled.refusal : "Expected code that can run, but found a syntax error.";
    results.push({ kind: "behaviour", name: "Your code runs", failure });
  }
  return { passed: results.every(({ failure }) => failure === undefined), results };
}
