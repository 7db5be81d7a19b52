// For authors: verifies lessons without a build, and prints what a reader will see.
// Usage: npm run check:lessons -- [slug…]
import type { Chain } from "@/lib/model/chain";
import { hasContent, lessonFolders, readContent } from "@/lib/node/lessons/folders";
import { LESSON_FRONT_MATTER, readYaml } from "@/lib/node/lessons/front-matter";
import { readOutline } from "@/lib/node/lessons/outline";
import { verifyExample } from "@/lib/node/lessons/verify-example";
import { verifyExercise } from "@/lib/node/lessons/verify-exercise";
import { filesUsedBy, outlineFaults } from "@/lib/node/lessons/verify-outline";
import { type ChainTrace, defaultSample } from "@/lib/model/run-result";
import { preview } from "@/lib/model/snapshot";
import { viewSteps } from "@/lib/model/step-view";
import { abbreviate, messageOf } from "@/lib/model/text";

function printChain(chain: Chain, trace: ChainTrace | undefined): void {
  const views = trace ? viewSteps(chain, trace, defaultSample(trace), new Map()) : [];
  console.log(`    chain on line ${chain.steps[0].line}`);
  for (const [index, step] of chain.steps.entries()) {
    const view = views.at(index);
    const facts = [
      view?.outcome !== "returned" && view?.outcome,
      index > 0 && view?.identity,
      view?.value && preview(view.value, 80),
      ...(view?.mutation?.changes ?? []).map(
        ({ path, before, after }) => `${path && `${path}: `}${before} → ${after}`,
      ),
      view?.actualClass && `really a ${view.actualClass}`,
      step.gained.length > 0 && `gained ${abbreviate(step.gained.join(), 50)}`,
      step.lost.length > 0 && `lost ${abbreviate(step.lost.join(), 50)}`,
      ...step.stages.map((stage) => `stage ${stage.type}`),
    ];
    console.log(`      ${step.text}  :: ${abbreviate(step.type, 200)}  ${facts.filter(Boolean).join(" · ")}`);
  }
}

async function checkLesson(folder: string): Promise<string[]> {
  const outline = readOutline(readContent(folder, "lesson.mdx"));
  readYaml(LESSON_FRONT_MATTER, outline.frontMatter);
  const faults = outlineFaults(folder, outline);
  console.log(`${folder}: ${outline.sections.flatMap(({ text }) => text.split(" ")).length} words`);

  for (const file of filesUsedBy(outline, "Example").filter((name) => hasContent(folder, name))) {
    const { analysis, run, faults: own } = await verifyExample(readContent(folder, file));
    console.log(`  ${file}`);
    for (const chain of analysis.chains) printChain(chain, run.trace[chain.id]);
    for (const { line, message } of [...analysis.problems, ...analysis.pitfalls])
      console.log(`    ${line}: ${message}`);
    for (const { text } of [...analysis.queries, ...run.entries]) console.log(`    > ${text}`);
    faults.push(...own.map((fault) => `${file}: ${fault}`));
  }

  const exercise = await verifyExercise(folder);
  for (const [file, { passed, results }] of Object.entries(exercise.verdicts)) {
    console.log(`  exercise/${file} ${passed ? "passes" : "fails"}`);
    for (const { name, failure } of results)
      if (failure) console.log(`    ${name}: ${abbreviate(failure, 220)}`);
  }
  return [...faults, ...exercise.faults];
}

const wanted = process.argv.slice(2);
const lessons = lessonFolders().filter(({ slug }) => wanted.length === 0 || wanted.includes(slug));
const faults = wanted
  .filter((name) => !lessons.some(({ slug }) => slug === name))
  .map((name) => `No lesson is named ${name}.`);
for (const { slug, folder } of lessons) {
  const own = await checkLesson(folder).catch((error: unknown) => [messageOf(error)]);
  faults.push(...own.map((fault) => `${slug}: ${fault}`));
}
console.log(
  faults.length > 0
    ? `\n${faults.join("\n")}`
    : `\nVerified ${lessons.length} of ${lessonFolders().length} lessons.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
