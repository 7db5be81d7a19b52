import { type Survey, surveyOf } from "@/lib/compiler/project/survey";
import { libraryFor } from "@/lib/model/libraries";
import { type Compiled, DOCUMENT_ASSET, MAIN_MODULE, type Module, type Program } from "@/lib/model/protocol";
import type { Source } from "@/lib/model/source";
import { emit } from "./emit";
import type { Resolve } from "./imports";

export const resolveLibrary: Resolve = (specifier) => {
  const library = libraryFor(specifier);
  return library && { library: library.name };
};

export function programOf(modules: Module[], needsDocument: boolean): Program {
  const libraries = modules.flatMap(({ imports }) => imports.flatMap(({ library }) => library ?? []));
  // The document comes first, because a library looks for it as it loads.
  return { modules, libraries: [...new Set([...(needsDocument ? [DOCUMENT_ASSET] : []), ...libraries])] };
}

export function compileSurveyed(survey: Survey, traced: boolean): Compiled {
  const { module, syntaxError } = emit(MAIN_MODULE, survey, resolveLibrary, traced);
  return syntaxError ? { syntaxError } : { program: programOf([module], survey.needsDocument) };
}

export function compile(source: Source, traced = true): Compiled {
  const survey = surveyOf(source);
  return "refusal" in survey ? survey : compileSurveyed(survey, traced);
}
