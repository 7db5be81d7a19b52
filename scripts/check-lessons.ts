// For authors: verifies lessons without a build, and prints what a reader will see.
// Usage: npm run check:lessons -- [slug…] [--no-exercise]
import { parseArgs } from "node:util";
import type { Chain } from "@/lib/model/chain";
import { addressKey } from "@/lib/model/locate";
import { explainChains } from "@/lib/node/lessons/explain-chains";
import { hasContent, lessonFolders, readContent } from "@/lib/node/lessons/folders";
import { LESSON_FRONT_MATTER, readYaml } from "@/lib/node/lessons/front-matter";
import { readOutline } from "@/lib/node/lessons/outline";
import { verifyExample } from "@/lib/node/lessons/verify-example";
import { verifyExercise } from "@/lib/node/lessons/verify-exercise";
import { verifyFigures } from "@/lib/node/lessons/verify-figures";
import { buildsOnFaults, filesUsedBy, outlineFaults } from "@/lib/node/lessons/verify-outline";
import { type ChainTrace, defaultSample } from "@/lib/model/run-result";
import { bindingWords, overloadWords, REMARKS } from "@/lib/present/explanation-words";
import { type FigureChoices, figureChains, openStepOf } from "@/lib/present/figure";
import { summarise, valueText } from "@/lib/present/step-summary";
import { viewSteps } from "@/lib/present/step-view";
import { abbreviate, messageOf } from "@/lib/model/text";

const { positionals: wanted, values: flags } = parseArgs({
  allowPositionals: true,
  options: { "no-exercise": { type: "boolean" } },
});

function printChain(chain: Chain, trace: ChainTrace | undefined): void {
  const views = trace ? viewSteps(chain, trace, defaultSample(trace), new Map()) : [];
  console.log(`    chain on line ${chain.steps[0].line}`);
  for (const [index, step] of chain.steps.entries()) {
    const view = views.at(index);
    const facts = [
      view?.outcome !== "returned" && view?.outcome,
      index > 0 && view?.identity,
      view && summarise(step.name, view).words,
      view && abbreviate(valueText(view) ?? "", 120),
      step.meanings?.map(({ label, type }) => `${label} ${type}`).join(", "),
      ...(view?.mutation?.changes ?? []).map(
        ({ path, before, after }) => `${path && `${path}: `}${before} → ${after}`,
      ),
      view?.actualClass && `really a ${view.actualClass}`,
      step.gained.length > 0 && `gained ${abbreviate(step.gained.join(), 50)}`,
      step.lost.length > 0 && `lost ${abbreviate(step.lost.join(), 50)}`,
      ...step.stages.map((stage, at) => `stage ${stage.type} ${valueText(view?.stageViews[at] ?? {}) ?? ""}`),
    ];
    console.log(
      `      ${step.line} ${step.text}  :: ${abbreviate(step.type, 200)}  ${facts.filter(Boolean).join(" · ")}`,
    );
  }
}

/** The Type tab that a figure opens on, with what its folds hold, except the declaration and unused overloads. */
async function printExplanation(source: string, chains: Chain[], choices: FigureChoices): Promise<void> {
  const open = openStepOf(figureChains(source, chains, choices), choices);
  if (open?.tab !== "type") return;
  const { chain, step } = open;
  const { line, name, type, rejected } = chain.steps[step];
  console.log(`    explains ${name} on line ${line}${rejected ? "" : `, which gives ${type}`}`);
  const explanation = (await explainChains(source, [chain]))?.[addressKey({ chain: chain.id, step })];
  if (!explanation) return;
  const { overloads, chosen, bindings, expected, narrowedFrom, remarks } = explanation;
  const facts = [
    overloadWords(explanation),
    ...overloads
      .filter(({ number }) => !chosen || number === chosen)
      .flatMap(({ text, refusal }) => [
        text,
        refusal?.argument && `Refuses argument ${refusal.argument.number}, ${refusal.argument.text}`,
        refusal?.given && `It gives the callback ${refusal.given}.`,
        refusal?.message,
      ]),
    ...bindings.map((binding) => `${binding.name} = ${binding.type} · ${bindingWords(binding)}`),
    expected && `The code around it expects ${expected}`,
    narrowedFrom && `It is declared as ${narrowedFrom}, and the code before this line narrows it.`,
    ...remarks.map((remark) => REMARKS[remark]),
  ];
  for (const fact of facts) if (fact) console.log(`      | ${fact.replace(/\s+/g, " ")}`);
}

async function checkLesson(folder: string): Promise<string[]> {
  const outline = readOutline(readContent(folder, "lesson.mdx"));
  const { buildsOn } = readYaml(LESSON_FRONT_MATTER, outline.frontMatter);
  const faults = [...outlineFaults(folder, outline), ...buildsOnFaults(folder, buildsOn)];
  console.log(`${folder}: ${outline.sections.flatMap(({ text }) => text.split(" ")).length} words`);

  for (const file of filesUsedBy(outline, "Example").filter((name) => hasContent(folder, name))) {
    const { source, analysis, run, faults: own } = await verifyExample(readContent(folder, file));
    console.log(`  ${file}`);
    for (const chain of analysis.chains) printChain(chain, run.trace[chain.id]);
    for (const { line, message } of [...analysis.problems, ...analysis.pitfalls])
      console.log(`    ${line}: ${message}`);
    for (const { text } of [...analysis.queries, ...run.entries]) console.log(`    > ${text}`);
    const figures = verifyFigures(outline, file, { source, analysis, run });
    if (figures.prediction) console.log(`    prediction: ${JSON.stringify(figures.prediction)}`);
    if (figures.faults.length === 0)
      for (const { name, props } of outline.components)
        if (name === "Example" && props.file === file) await printExplanation(source, analysis.chains, props);
    faults.push(...[...own, ...figures.faults].map((fault) => `${file}: ${fault}`));
  }
  if (flags["no-exercise"]) return faults;

  const exercise = await verifyExercise(folder);
  for (const [file, { passed, results }] of Object.entries(exercise.verdicts)) {
    console.log(`  exercise/${file} ${passed ? "passes" : "fails"}`);
    for (const { name, failure } of results)
      if (failure) console.log(`    ${name}: ${abbreviate(failure, 220)}`);
  }
  return [...faults, ...exercise.faults];
}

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
