import { compiler, execute, run } from "@/lib/node/engine";
import { preview } from "@/lib/model/snapshot";

const printed = ({ entries }) => entries.map(({ text }) => text).join("\n");

/** Runs a program without type-checking it, and gives every head, link and stage that was recorded. */
export async function watchChains(source) {
  const result = await run(source);
  const samples = Object.values(result.trace).flatMap(({ samples }) => samples.slice(0, 1));
  const describe = (record) => ({
    ...record,
    text: record.value ? preview(record.value) : "",
    isMutation: record.mutation?.verdict === "changed",
  });
  const steps = samples.flatMap(({ steps }) => Object.values(steps).map(describe));
  return {
    samples,
    steps,
    stages: samples.flatMap(({ stages = {} }) => Object.values(stages).map(describe)),
    texts: steps.map(({ text }) => text),
    /** What each receiver that a link changed looked like afterwards. */
    mutations: steps.filter(({ isMutation }) => isMutation).map(({ mutation }) => mutation.changes[0].after),
    output: printed(result),
  };
}

/** For code that needs the document, which plain Node lacks. */
export const printedUntraced = async (source) =>
  printed(await execute(compiler.compile(source, false).program));
