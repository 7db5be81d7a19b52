import type { Checked } from "@/lib/compiler/project/project";
import { parses, type Survey } from "@/lib/compiler/project/survey";
import { addSamples } from "@/lib/compiler/samples/add-samples";
import { addTestRunner } from "@/lib/compiler/samples/kits/test-runner";
import { addProjectSamples, withoutSamples } from "@/lib/compiler/samples/project-samples";
import { wrapperFor } from "@/lib/compiler/samples/code/wrap";
import type { Analysis, Offer } from "@/lib/model/analysis";
import { libraryFor } from "@/lib/libraries/catalogue";
import { nodeModuleOf, packageNameOf } from "@/lib/model/packages";
import type { Supplied } from "@/lib/model/samples";
import { type Source, textOf } from "@/lib/model/source";
import { applyEdits } from "@/lib/model/text";

/** What a pass may ask about the text as the pass before left it. Checking takes time, so it is done on demand. */
export interface Fragment {
  survey: Survey;
  undeclared: string[];
  importOffer(): Offer | undefined;
  check(): Checked;
  analyse(): Analysis;
  /** Where the chain that it is pressed for ends. */
  at?: number;
}

export type Pass = (fragment: Fragment) => Supplied;

const only = (text: string): Supplied => ({ text, lacking: [] });

function addImports({ survey, importOffer }: Fragment): Supplied {
  const offer = importOffer();
  return only(applyEdits(survey.file.text, offer && "edits" in offer ? offer.edits : []));
}

function nameWhatIsLeft({ survey: { file, imports } }: Fragment): Supplied {
  // A package has a notice of its own.
  const modules = imports.filter(
    (specifier) => !libraryFor(specifier) && !(packageNameOf(specifier) && !nodeModuleOf(specifier)),
  );
  const lacking = modules.map((specifier) => `the code that it imports from \`${specifier}\``);
  return { text: file.text, lacking: parses(file) ? lacking : ["a fix for the syntax error", ...lacking] };
}

/** In order. Each is a request of its own, since an import that one adds needs its types fetched before the next. */
export const PASSES: Pass[] = [
  ({ survey }: Fragment): Supplied => only(wrapperFor(survey) ?? survey.file.text),
  // Before imports, since Zod has a `describe` too.
  ({ survey, undeclared }: Fragment): Supplied => addTestRunner(survey, undeclared),
  addImports,
  ({ survey, undeclared, check, analyse }: Fragment): Supplied =>
    parses(survey.file)
      ? addSamples(
          check(),
          survey,
          undeclared,
          analyse().chains.map(({ id }) => id),
        )
      : only(survey.file.text),
  // A sample of a stream uses RxJS.
  addImports,
  nameWhatIsLeft,
];

/** In a project, a press is for one chain, and replaces the samples of the press before it. */
export const PROJECT_PASSES: Pass[] = [
  ({ survey, at }): Supplied => withoutSamples(survey.file.text, at),
  ({ survey, check, at }): Supplied =>
    parses(survey.file)
      ? addProjectSamples(check(), survey, at)
      : { text: survey.file.text, lacking: ["a fix for the syntax error"], at },
];

/** Adds what a fragment lacks, as ordinary code. `at` is the end of the chain that it is for. */
export async function makeRunnable(
  source: Source,
  supply: (source: Source, pass: number, at?: number) => Promise<Supplied | undefined>,
  at?: number,
): Promise<Supplied> {
  let result: Supplied = { ...only(textOf(source)), at };
  for (const pass of PASSES.keys()) {
    const next = await supply(
      { ...(typeof source === "object" && source), text: result.text },
      pass,
      result.at,
    );
    if (next) result = { ...next, lacking: [...result.lacking, ...next.lacking] };
  }
  return result;
}
