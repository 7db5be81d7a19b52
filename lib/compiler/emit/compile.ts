import { type Survey, surveyOf } from "@/lib/compiler/project/survey";
import { isLocale, libraryFor, libraryNamed, libraryUsedBy } from "@/lib/libraries/catalogue";
import { localesAssetOf } from "@/lib/model/library";
import { type Compiled, DOCUMENT_ASSET, MAIN_MODULE, type Module, type Program } from "@/lib/model/protocol";
import type { Source } from "@/lib/model/source";
import { emit } from "./emit";
import type { Resolve } from "./imports";

export const resolveLibrary: Resolve = (specifier) => {
  const library = libraryFor(specifier);
  return library && { library: library.name };
};

const MENTIONS_LOCALES = /\b(locale|lang)(Data)?\b|\b(define|update)Locale\b/;

/** An import may bring in another library, or the library's locales. */
const withUsedLibraries = (module: Module): Module => ({
  ...module,
  imports: module.imports.flatMap((one) => {
    // A loaded package has all that it needs in its own bundle.
    if (one.library !== libraryFor(one.specifier)?.name) return [one];
    if (one.library) {
      const whole = { specifier: one.library, library: one.library, names: [] };
      const library = localesAssetOf(one.library);
      if (isLocale(one.specifier)) return [whole, { ...one, library }];
      if (libraryFor(one.specifier)?.locales?.isAutomatic && MENTIONS_LOCALES.test(module.code))
        return [one, { ...whole, library }];
    }
    const used = one.library && libraryUsedBy(one.specifier);
    return used ? [{ specifier: used, library: used, names: [] }, one] : one;
  }),
});

export function programOf(emitted: Module[], needsDocument: boolean): Program {
  const modules = emitted.map(withUsedLibraries);
  const libraries = modules.flatMap(({ imports }) => imports.flatMap(({ library }) => library ?? []));
  const used = modules.flatMap(({ imports }) =>
    imports.flatMap(({ specifier, library }) => (libraryNamed(library) && libraryUsedBy(specifier)) ?? []),
  );
  // What a library looks for as it loads comes before it.
  return {
    modules,
    libraries: [...new Set([...(needsDocument ? [DOCUMENT_ASSET] : []), ...used, ...libraries])],
  };
}

export function compileSurveyed(survey: Survey, traced: boolean, resolve = resolveLibrary): Compiled {
  const { module, syntaxError } = emit(MAIN_MODULE, survey, resolve, traced);
  return syntaxError ? { syntaxError } : { program: programOf([module], survey.needsDocument) };
}

export function compile(source: Source, traced = true): Compiled {
  const survey = surveyOf(source);
  return "refusal" in survey ? survey : compileSurveyed(survey, traced);
}
