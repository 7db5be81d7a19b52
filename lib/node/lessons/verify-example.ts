import type { Analysis } from "@/lib/model/analysis";
import { LIMITS } from "@/lib/model/limits";
import { cache } from "@/lib/node/cache";
import { analyse, run } from "@/lib/node/engine";
import type { RunResult } from "@/lib/model/run-result";

/** An example's first lines may declare its faults: `// @errors: 2339`, `// @pitfalls: void-link`, `// @throws`. */
const DECLARATION = /^\/\/ @(errors|pitfalls|throws):?(.*)\n+/;

export interface VerifiedExample {
  /** Without its declarations. */
  source: string;
  analysis: Analysis;
  run: RunResult;
  faults: string[];
}

function readDeclarations(text: string): { source: string; declared: Record<string, string[] | undefined> } {
  const declared: Record<string, string[]> = {};
  let source = text;
  for (let match = DECLARATION.exec(source); match; match = DECLARATION.exec(source)) {
    declared[match[1]] = match[2].split(/[\s,]+/).filter(Boolean);
    source = source.slice(match[0].length);
  }
  return { source, declared };
}

function compare(kind: string, declared: string[], found: { id: string; detail: string }[]): string[] {
  const missing = [...declared];
  const extra = found.filter(({ id }) => !missing.includes(id) || !missing.splice(missing.indexOf(id), 1));
  return [
    ...missing.map((id) => `The declared ${kind} ${id} does not occur.`),
    ...extra.map(({ id, detail }) => `The ${kind} ${id} is not declared: ${detail}`),
  ];
}

async function compileAndRun(text: string): Promise<VerifiedExample> {
  const { source, declared } = readDeclarations(text);
  const analysis = await analyse(source);
  const result = await run(source, LIMITS.runMs);
  const uncaught = result.entries.find((entry) => entry.level === "uncaught");
  const faults = [
    ...compare(
      "error",
      declared.errors ?? [],
      analysis.problems.map(({ code, line, message }) => ({
        id: String(code),
        detail: `line ${line}: ${message}`,
      })),
    ),
    ...compare(
      "pitfall",
      declared.pitfalls ?? [],
      analysis.pitfalls.map(({ rule, line, message }) => ({ id: rule, detail: `line ${line}: ${message}` })),
    ),
    ...analysis.notices,
    ...result.notices,
  ];
  if (uncaught && !declared.throws) faults.push(`It throws without declaring so: ${uncaught.text}`);
  if (!uncaught && declared.throws) faults.push("It declares @throws, but nothing is thrown.");
  return { source, analysis, run: result, faults };
}

/** Compiles and runs an example. A fault that it declares must occur, and no other may. */
export const verifyExample = (text: string): Promise<VerifiedExample> =>
  cache.get(
    ["example", text],
    () => compileAndRun(text),
    ({ faults }) => faults.length === 0,
  );
