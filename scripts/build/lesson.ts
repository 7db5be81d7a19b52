import { type LessonFolder, readContent } from "@/lib/node/lessons/folders";
import { LESSON_FRONT_MATTER, readYaml } from "@/lib/node/lessons/front-matter";
import { languageOf } from "@/lib/node/lessons/languages";
import type { Example, Lesson, Snippet } from "@/lib/model/lesson";
import type { Outline } from "@/lib/node/lessons/outline";
import { verifyExample } from "@/lib/node/lessons/verify-example";
import { verifyFigures } from "@/lib/node/lessons/verify-figures";
import { buildsOnFaults, filesUsedBy, outlineFaults } from "@/lib/node/lessons/verify-outline";
import { cache } from "@/lib/node/cache";
import { analyse, run } from "@/lib/node/engine";
import { highlight } from "./highlight";

export async function buildExample(folder: string, file: string, title: string): Promise<Example> {
  const { faults, ...example } = await verifyExample(readContent(folder, file));
  if (faults.length > 0) throw new Error(faults.map((fault) => `${file}: ${fault}`).join("\n"));
  return { ...example, file, title, lines: await highlight(example.source, "typescript") };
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
    const example = await buildExample(folder, file, title ?? "");
    const { faults, ...figures } = verifyFigures(outline, file, example);
    if (faults.length > 0) throw new Error(faults.map((fault) => `${file}: ${fault}`).join("\n"));
    examples.push({ ...example, ...figures });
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
      async () => ({ analysis: await analyse(source), run: await run(source) }),
      ({ run }) => run.status === "finished",
    )),
  };
  return { ...frontMatter, slug, folder, examples, snippets, exercise: { starter, solution, checks } };
}
