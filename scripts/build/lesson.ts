import { type LessonFolder, readContent } from "@/lib/node/lessons/folders";
import { LESSON_FRONT_MATTER, readYaml } from "@/lib/node/lessons/front-matter";
import { languageOf } from "@/lib/node/lessons/languages";
import type { Example, Lesson, Snippet } from "@/lib/model/lesson";
import type { Outline } from "@/lib/node/lessons/outline";
import { explainChains } from "@/lib/node/lessons/explain-chains";
import { type VerifiedExample, verifyExample } from "@/lib/node/lessons/verify-example";
import { type Figures, verifyFigures } from "@/lib/node/lessons/verify-figures";
import { buildsOnFaults, filesUsedBy, outlineFaults } from "@/lib/node/lessons/verify-outline";
import { LIMITS } from "@/lib/model/limits";
import { cache } from "@/lib/node/cache";
import { analyse, run } from "@/lib/node/engine";
import { highlight } from "./highlight";

/** `figuresOf` says what a lesson makes of the example. Without it, all its chains are on show. */
export async function buildExample(
  folder: string,
  file: string,
  title: string,
  figuresOf?: (example: VerifiedExample) => Figures,
): Promise<Example> {
  const verified = await verifyExample(readContent(folder, file));
  const { source, analysis, run } = verified;
  const { faults, shown, ...figures } = figuresOf?.(verified) ?? { faults: [], shown: analysis.chains };
  const all = [...verified.faults, ...faults];
  if (all.length > 0) throw new Error(all.map((fault) => `${file}: ${fault}`).join("\n"));
  const explanations = await explainChains(source, shown);
  return {
    source,
    analysis,
    run,
    explanations,
    ...figures,
    file,
    title,
    lines: await highlight(source, "typescript"),
  };
}

async function buildSnippet(folder: string, file: string): Promise<Snippet> {
  const { name, grammar } = languageOf(file);
  const lines = await highlight(readContent(folder, "elsewhere", file), grammar);
  return { file, language: name, lines, output: readContent(folder, "elsewhere", `${file}.out`).trimEnd() };
}

export async function buildLesson({ slug, folder }: LessonFolder, outline: Outline): Promise<Lesson> {
  const frontMatter = readYaml(LESSON_FRONT_MATTER, outline.frontMatter);
  const faults = [...outlineFaults(folder, outline), ...buildsOnFaults(folder, frontMatter.buildsOn)];
  if (faults.length > 0) throw new Error(faults.join("\n"));

  const examples: Example[] = [];
  for (const file of filesUsedBy(outline, "Example")) {
    const title = outline.components.find(({ name, props }) => name === "Example" && props.file === file)
      ?.props.title;
    examples.push(
      await buildExample(folder, file, title ?? "", (example) => verifyFigures(outline, file, example)),
    );
  }
  const snippets = await Promise.all(
    filesUsedBy(outline, "Snippet").map((file) => buildSnippet(folder, file)),
  );

  const [source, solution, checks] = ["starter.ts", "solution.ts", "checks.ts"].map((file) =>
    readContent(folder, "exercise", file),
  );
  const starter = {
    source,
    lines: await highlight(source, "typescript"),
    ...(await cache.get(
      ["starter", source],
      async () => ({ analysis: await analyse(source), run: await run(source, LIMITS.runMs) }),
      ({ run }) => run.status === "finished",
    )),
  };
  return { ...frontMatter, slug, folder, examples, snippets, exercise: { starter, solution, checks } };
}
