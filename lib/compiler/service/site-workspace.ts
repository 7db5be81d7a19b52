import type ts from "typescript";
import { compileSurveyed, resolveLibrary } from "@/lib/compiler/emit/compile";
import { CHECK_KIT, prepareChecks } from "@/lib/compiler/exercises/prepare-checks";
import { adviseOnImports } from "@/lib/compiler/packages/advice";
import { LoadedPackages } from "@/lib/compiler/packages/loaded-packages";
import { isPackageGlobal, samplesAwaitPackage } from "@/lib/compiler/packages/supplied-names";
import { BASE_OPTIONS, RARE_NAMES, libFiles, optionsFor } from "@/lib/compiler/project/compiler-options";
import { type Checked, Project } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { blockedChains } from "@/lib/compiler/samples/gaps";
import type { Analysis, LoadAsset, Offer } from "@/lib/model/analysis";
import { libraryFor } from "@/lib/libraries/catalogue";
import { ignoredOptionsMessage } from "@/lib/model/options";
import type { Compiled } from "@/lib/model/protocol";
import type { PreparedChecks } from "@/lib/model/verdict";
import { importableNames, importEdits, offerImports } from "./add-imports";
import type { Completion } from "./assist";
import { DeclarationLoader } from "./declarations";
import { type Candidate, findCandidates } from "./import-candidates";
import { ImportTrials } from "./import-trials";
import { offerLanguage } from "./offer-language";
import { findUndeclaredNames } from "./undeclared-names";
import type { Need, Workspace } from "./workspace";

/** By name, through a member, or through a type that lists members. */
const REACHES_RARE = new RegExp(`${RARE_NAMES.source}|Text(En|De)coder|crypto|globalThis|[lL]ocale|keyof`);

/** One file, with the standard library and the libraries on offer. */
export class SiteWorkspace implements Workspace {
  readonly #project = new Project();
  readonly packages = new LoadedPackages(this.#project);
  readonly #declarations: DeclarationLoader;
  readonly #trials = new ImportTrials((survey, text, specifier) =>
    this.#project.offers(specifier) ? this.#open(survey, text, true) : undefined,
  );
  /** Left out at first, for a quick start. Code that cannot reach those types has the same answers either way. */
  #hasRare = false;

  /** `registry` is empty where packages cannot be loaded. */
  constructor(
    load: LoadAsset,
    private readonly registry = "",
  ) {
    this.#declarations = new DeclarationLoader(this.#project, load);
  }

  get service(): ts.LanguageService {
    return this.#project.service;
  }

  async prepare(survey: Survey, need?: Need): Promise<void> {
    const hasNewPackages = await this.packages.prepare(survey, need !== "run");
    if (need === "run") return;
    const { shipped, installations } = this.packages.usedBy(survey);
    // Completions list every global, and a list of members has their types.
    this.#hasRare ||= need !== undefined && need !== "offers";
    await Promise.all([
      this.#declarations.fetchFor({ ...survey, imports: shipped }, need === "documentation"),
      installations.some(({ needsWebTypes }) => needsWebTypes) && this.#declarations.fetchTypes("web"),
      need === "checks" && this.#declarations.fetchTypes(CHECK_KIT),
      need === "imports" && !survey.isLesson && this.#declarations.fetchIndex(),
    ]);
    // Parsing a large package is no part of one check, and so of that time limit.
    if (hasNewPackages) this.open(survey);
    if (need !== "offers") return;
    // Without a library's types, Add import goes by names alone.
    await Promise.allSettled(
      this.#candidates(survey)
        .filter(({ uncertain }) => uncertain.length > 0)
        .flatMap(({ specifier }) => libraryFor(specifier)?.name ?? [])
        .map((name) => this.#declarations.fetchTypes(name)),
    );
  }

  open(survey: Survey): Checked {
    this.#hasRare ||=
      this.#declarations.hasWebTypes(survey) ||
      survey.imports.length > 0 ||
      REACHES_RARE.test(survey.file.text);
    return this.#open(survey, survey.file.text, this.#hasRare);
  }

  #open(survey: Survey, text: string, hasRare: boolean): Checked {
    const { installations, redirects } = this.packages.usedBy(survey);
    this.#project.redirect(redirects);
    const hasWebTypes =
      this.#declarations.hasWebTypes(survey) || installations.some(({ needsWebTypes }) => needsWebTypes);
    const options = { ...optionsFor(survey), lib: libFiles(hasWebTypes, hasRare) };
    return { ...this.#project.open(text, `/${survey.file.fileName}`, options), isScript: survey.isScript };
  }

  reset(): void {
    this.#project.reset();
  }

  compile(survey: Survey): Compiled {
    const { requests, served, installations } = this.packages.usedBy(survey);
    const nameOf = ({ id }: { id: string }): string => `packages-${id}`;
    const compiled = compileSurveyed(survey, true, (specifier) => {
      if (!requests.some((one) => one.specifier === specifier)) return resolveLibrary(specifier);
      const installation = served.get(specifier);
      return installation && { library: nameOf(installation) };
    });
    if (!("program" in compiled) || installations.length === 0) return compiled;
    const bundles = Object.fromEntries(installations.map((one) => [nameOf(one), one.code]));
    return {
      program: {
        ...compiled.program,
        // Packages come last, since one may use a library on offer as it loads.
        libraries: compiled.program.libraries.toSorted((a, b) => Number(a in bundles) - Number(b in bundles)),
        bundles,
      },
    };
  }

  advise(survey: Survey, checked: Checked, { problems, chains }: Analysis): Partial<Analysis> {
    const isOnOffer = (specifier: string): boolean => this.#project.offers(specifier);
    const use = this.packages.usedBy(survey);
    const ofImports = adviseOnImports(survey, use, isOnOffer, survey.isLesson ? "" : this.registry);
    const notices = [
      ...ofImports.notices,
      ...(survey.ignored.length > 0 ? [ignoredOptionsMessage(survey.ignored)] : []),
    ];
    if (survey.isLesson) return { notices };
    const offers = [
      ...ofImports.offers,
      this.importOffer(survey, checked),
      offerLanguage(checked, survey, problems),
    ].filter((offer) => offer !== undefined);
    const imported = offers.flatMap((offer) => ("places" in offer ? offer.places : []));
    // Without the index, the DOM's names would count as undeclared.
    const missing = this.#declarations.index ? this.undeclared(survey) : [];
    const undeclared = findUndeclaredNames(survey, missing, problems).filter(
      ({ start }) => !imported.some((place) => place.start === start),
    );
    const blocked =
      this.registry && samplesAwaitPackage(survey, use)
        ? []
        : blockedChains(survey, this.undeclared(survey), chains);
    return {
      notices,
      offers,
      undeclared,
      blocked,
      packages: ofImports.packages,
      language: survey.hasSwitched ? survey.language : undefined,
    };
  }

  importOffer(survey: Survey, checked?: Checked): Offer | undefined {
    return offerImports(survey, this.#candidates(survey), (candidate) =>
      this.#trials.misfits(survey, (checked ??= this.open(survey)), candidate),
    );
  }

  #candidates(survey: Survey): Candidate[] {
    const { index } = this.#declarations;
    return index && !survey.isLesson ? findCandidates(index, survey, this.undeclared(survey)) : [];
  }

  undeclared(survey: Survey): string[] {
    const missing = this.#declarations.missingNames(survey);
    if (missing.length === 0 || this.packages.usedBy(survey).installations.length === 0) return missing;
    const { checker } = this.open(survey);
    return missing.filter((name) => !isPackageGlobal(checker, name));
  }

  /** The editor narrows the list itself after the first letter. */
  unimported(survey: Survey, offset: number): Completion[] {
    const { index } = this.#declarations;
    const letter = /[\w$]*$/.exec(survey.file.text.slice(Math.max(0, offset - 100), offset))?.[0][0];
    if (!index || !letter || survey.isLesson) return [];
    return importableNames(index, letter).map(([name, importFrom]) => ({
      name,
      kind: "module",
      sortText: "~",
      deprecated: false,
      importFrom,
      importEdit: importEdits(survey, new Map([[importFrom, [name]]]))[0],
    }));
  }

  prepareChecks(answer: Survey, checks: Survey): PreparedChecks {
    this.#project.redirect();
    const lib = libFiles([answer, checks].some((survey) => this.#declarations.hasWebTypes(survey)));
    return prepareChecks(this.#project, { ...BASE_OPTIONS, lib }, answer.file.text, checks.file.text);
  }
}
