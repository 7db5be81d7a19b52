import type { Verdict } from "@/lib/model/verdict";
import { analyse, check } from "@/lib/node/engine";
import { listContent, readContent } from "./folders";

export interface VerifiedExercise {
  verdicts: Record<string, Verdict>;
  faults: string[];
}

const failuresOf = ({ results }: Verdict): string[] =>
  results.flatMap(({ name, failure }) => (failure ? `${name}: ${failure}` : []));

/** The solution must pass, and so must each `also-*.ts`. The starter and each `wrong-*.ts` must fail. */
export async function verifyExercise(folder: string): Promise<VerifiedExercise> {
  const read = (file: string): string => readContent(folder, "exercise", file);
  const answers = listContent(folder, "exercise").filter((file) =>
    /^(starter|solution|(wrong|also)-.+)\.ts$/.test(file),
  );
  const verdicts: Record<string, Verdict> = {};
  const faults: string[] = [];

  for (const file of answers) {
    const verdict = (verdicts[file] = await check(read(file), read("checks.ts")));
    const shouldPass = /^(solution|also)/.test(file);
    if (shouldPass && !verdict.passed) faults.push(`${file} fails. ${failuresOf(verdict).join(" ")}`);
    if (!shouldPass && verdict.passed) faults.push(`${file} passes.`);
  }
  // A wrong answer that does not compile says nothing about the checks.
  const testsTheChecks = (file: string): boolean =>
    file.startsWith("wrong-") && !verdicts[file].results[0].failure;
  if (!answers.some(testsTheChecks)) faults.push("It needs a wrong-*.ts that compiles and still fails.");

  const kinds = verdicts["solution.ts"].results.slice(1).map(({ kind }) => kind);
  if (!kinds.includes("behaviour")) faults.push("checks.ts needs a behaviour check.");
  if (!kinds.includes("types") || !read("checks.ts").includes("expectType<")) {
    faults.push("checks.ts needs a type check with expectType, or `any` would pass.");
  }
  for (const { rule, line } of (await analyse(read("solution.ts"))).pitfalls) {
    faults.push(`solution.ts has the pitfall ${rule} on line ${line}.`);
  }
  return { verdicts, faults };
}
