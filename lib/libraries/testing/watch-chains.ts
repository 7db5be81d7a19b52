import { expect } from "vitest";
import { compile } from "@/lib/compiler/emit/compile";
import { execute, run } from "@/lib/node/engine";
import { preview } from "@/lib/model/snapshot";

const printed = ({ entries }) => entries.map(({ text }) => text).join("\n");

/** Runs a program without type-checking it, and gives every head, link and stage that was recorded. */
export async function watchChains(source) {
  const result = await run(source);
  const samples = Object.values(result.trace).flatMap(({ samples }) => samples.slice(0, 1));
  const describe = (record) => ({
    ...record,
    text: record.value ? preview(record.value) : "",
    verdict: record.mutation?.verdict,
  });
  const steps = samples.flatMap(({ steps }) => Object.values(steps).map(describe));
  return {
    samples,
    steps,
    stages: samples.flatMap(({ stages = {} }) => Object.values(stages).map(describe)),
    texts: steps.map(({ text }) => text),
    /** What each receiver that a link changed looked like afterwards. */
    mutations: steps
      .filter(({ verdict }) => verdict === "changed")
      .map(({ mutation }) => mutation.changes[0].after),
    output: printed(result),
  };
}

/** What the sandbox prints with tracing off. It is for code that plain Node cannot run: the document and the database. */
export async function printedUntraced(source) {
  const result = await execute(compile(source, false).program);
  expect(result.trace, "the trace of an untraced run").toEqual({});
  return printed(result);
}
