import { compileSurveyed } from "@/lib/compiler/emit/compile";
import { CHECK_KIT, prepareChecks } from "@/lib/compiler/exercises/prepare-checks";
import { BASE_OPTIONS, libFiles, optionsFor } from "@/lib/compiler/project/compiler-options";
import { type Checked, Project } from "@/lib/compiler/project/project";
import { type Survey, surveyOf } from "@/lib/compiler/project/survey";
import { findRefactorings } from "@/lib/compiler/refactorings/find-refactorings";
import { type Analysis, emptyAnalysis, type LoadAsset } from "@/lib/model/analysis";
import type { Chain, Member } from "@/lib/model/chain";
import { libraryFor, unavailableImportsMessage } from "@/lib/model/libraries";
import { LIMIT_MESSAGES } from "@/lib/model/limits";
import { ignoredOptionsMessage } from "@/lib/model/options";
import type { Compiled } from "@/lib/model/protocol";
import type { Source } from "@/lib/model/source";
import type { CodeChange } from "@/lib/model/text";
import type { PreparedChecks } from "@/lib/model/verdict";
import { importableNames, importEdits, offerImports } from "./add-imports";
import { analyse, chainAt, membersAfter, previewChains } from "./analyse";
import * as assist from "./assist";
import { DeclarationLoader } from "./declarations";
import { offerLanguage } from "./offer-language";

/** What a request needs beyond the declarations that the source uses. */
type Extra = "documentation" | "checks" | "imports";

/** Chromium throws a RangeError, Firefox an InternalError. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

/**
 * Everything that needs TypeScript, behind plain data, for the browser's worker and for Node alike.
 * Each question carries its source, so an answer never depends on the order of questions.
 */
export class Compiler {
  readonly #project = new Project();
  readonly #declarations: DeclarationLoader;
  #surveyed: { key: string; survey: ReturnType<typeof surveyOf> } | undefined;

  constructor(load: LoadAsset) {
    this.#declarations = new DeclarationLoader(this.#project, load);
  }

  /** Fetches the declarations that the source needs. Call it before asking anything about that source. */
  async prepare(source: Source, extra?: Extra): Promise<void> {
    const survey = this.#survey(source);
    if ("refusal" in survey) return;
    await Promise.all([
      this.#declarations.fetchFor(survey, extra === "documentation"),
      extra === "checks" && this.#declarations.fetchTypes(CHECK_KIT),
      extra === "imports" && !survey.isLesson && this.#declarations.fetchIndex(),
    ]);
  }

  analyse(source: Source): Analysis {
    return this.#within(source, emptyAnalysis, (survey) => {
      const checked = this.#open(survey);
      const analysis = analyse(checked, this.#project.service);
      const { index } = this.#declarations;
      const unavailable = survey.imports.filter((name) => !libraryFor(name) || !this.#project.offers(name));
      if (unavailable.length > 0) analysis.notices.push(unavailableImportsMessage(unavailable));
      if (survey.ignored.length > 0) analysis.notices.push(ignoredOptionsMessage(survey.ignored));
      if (typeof source === "string") return analysis;

      const offers = [
        index && offerImports(index, survey, this.#declarations.missingNames(survey)),
        offerLanguage(checked, survey, analysis.problems),
      ].filter((offer) => offer !== undefined);
      const language = survey.language === (source.language ?? "ts") ? undefined : survey.language;
      return { ...analysis, offers, language };
    });
  }

  compile(source: Source): Compiled {
    return this.#within<Compiled>(
      source,
      (refusal) => ({ refusal }),
      (survey) => compileSurveyed(survey, true),
    );
  }

  prepareChecks(text: string, checks: string): PreparedChecks | { refusal: string } {
    return this.#within<PreparedChecks | { refusal: string }>(
      text,
      (refusal) => ({ refusal }),
      (survey) => {
        const surveys = [survey, this.#survey(checks)];
        const hasWebTypes = surveys.some((one) => "file" in one && this.#declarations.hasWebTypes(one));
        return prepareChecks(this.#project, { ...BASE_OPTIONS, lib: libFiles(hasWebTypes) }, text, checks);
      },
    );
  }

  chainAt(source: Source, offset: number): Chain | undefined {
    return this.#ask(source, (checked) => chainAt(checked, offset));
  }

  previewChains(source: Source, offset: number): Chain[] | undefined {
    return this.#ask(source, (checked) => previewChains(checked, offset));
  }

  membersAfter(source: Source, chain: number, step: number): Member[] | undefined {
    return this.#ask(source, (checked) => membersAfter(checked, chain, step));
  }

  refactorings(source: Source, offset: number): CodeChange[] | undefined {
    return this.#ask(source, (checked) => findRefactorings(checked, offset));
  }

  completions(source: Source, offset: number, trigger?: string): assist.Completion[] | undefined {
    return this.#askAt(source, offset, (place, survey) =>
      assist.completions(place, trigger, () => this.#unimported(survey, offset)),
    );
  }

  completionDetails(source: Source, offset: number, name: string): assist.Explanation | undefined {
    return this.#askAt(source, offset, (place) => assist.completionDetails(place, name));
  }

  hover(source: Source, offset: number): ReturnType<typeof assist.hover> {
    return this.#askAt(source, offset, assist.hover);
  }

  signatureHelp(source: Source, offset: number): assist.SignatureHelp | undefined {
    return this.#askAt(source, offset, assist.signatureHelp);
  }

  definitions(source: Source, offset: number): assist.Definition[] | undefined {
    return this.#askAt(source, offset, assist.definitions);
  }

  rename(source: Source, offset: number): assist.Rename | undefined {
    return this.#askAt(source, offset, assist.rename);
  }

  /** The editor narrows the list itself after the first letter. */
  #unimported(survey: Survey, offset: number): assist.Completion[] {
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

  #open(survey: Survey): Checked {
    const { file, isScript } = survey;
    const options = { ...optionsFor(survey), lib: libFiles(this.#declarations.hasWebTypes(survey)) };
    return { ...this.#project.open(file.text, `/${file.fileName}`, options), isScript };
  }

  #askAt<Answer>(
    source: Source,
    offset: number,
    question: (place: assist.Place, survey: Survey) => Answer,
  ): Answer | undefined {
    return this.#ask(source, ({ file }, survey) =>
      question({ service: this.#project.service, path: file.fileName, offset }, survey),
    );
  }

  #ask<Answer>(source: Source, question: (checked: Checked, survey: Survey) => Answer): Answer | undefined {
    return this.#within<Answer | undefined>(
      source,
      () => undefined,
      (survey) => question(this.#open(survey), survey),
    );
  }

  /** Does the work if the source is within the limits. */
  #within<Answer>(
    source: Source,
    refuse: (reason: string) => Answer,
    work: (survey: Survey) => Answer,
  ): Answer {
    try {
      const survey = this.#survey(source);
      return "refusal" in survey ? refuse(survey.refusal) : work(survey);
    } catch (error) {
      this.#project.reset();
      if (isStackOverflow(error)) return refuse(LIMIT_MESSAGES.nesting);
      throw error;
    }
  }

  #survey(source: Source): ReturnType<typeof surveyOf> {
    const key = JSON.stringify(source);
    try {
      if (this.#surveyed?.key !== key) this.#surveyed = { key, survey: surveyOf(source) };
      return this.#surveyed.survey;
    } catch (error) {
      if (isStackOverflow(error)) return { refusal: LIMIT_MESSAGES.nesting };
      throw error;
    }
  }
}
