import { compile } from "@/lib/compiler/emit/compile";
import { preview } from "@/lib/model/snapshot";
import { execute, run } from "@/lib/node/engine";

const outputOf = ({ entries }) => entries.map(({ text }) => text).join("\n");

/** Runs a program without the type checker, and gives what its steps show. */
export async function runSteps(source) {
  const result = await run(source);
  const steps = Object.values(result.trace)
    .flatMap(({ samples }) => Object.values(samples[0]?.steps ?? {}))
    .filter(({ value }) => value)
    .map(({ value, mutation }) => ({ text: preview(value), verdict: mutation?.verdict }));
  return { steps, texts: steps.map(({ text }) => text), output: outputOf(result) };
}

export const printedUntraced = async (source) => outputOf(await execute(compile(source, false).program));
