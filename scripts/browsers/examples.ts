import { compiler, run } from "@/lib/node/engine";
import { readGenerated } from "@/lib/node/generated";
import type { Printed } from "./compare-output";

export interface BuiltExample {
  name: string;
  source: string;
  entries: Printed[];
}

/** Every example of the site, with what it prints in Node. */
export async function builtExamples(): Promise<BuiltExample[]> {
  const examples = readGenerated("course.json")
    .flatMap(({ lessons }) => lessons)
    .flatMap(({ slug }) =>
      readGenerated(`lessons/${slug}.json`).examples.map((one) => ({ ...one, file: `${slug}/${one.file}` })),
    )
    .concat(readGenerated("home.json"))
    .map(({ file, source, run }): BuiltExample => ({ name: file, source, entries: run?.entries ?? [] }));
  // The build keeps no output for these, since the playground runs them as they are opened.
  for (const { title, source } of readGenerated("playground.json").flatMap((group) => group.examples)) {
    await compiler.prepare(source);
    examples.push({ name: `playground/${title}`, source, entries: (await run(source)).entries });
  }
  return examples;
}
