import { explainStep } from "@/lib/compiler/explain/explain-step";
import type { Checked } from "@/lib/compiler/project/project";
import { type Survey, surveyOf } from "@/lib/compiler/project/survey";
import { findRefactorings } from "@/lib/compiler/refactorings/find-refactorings";
import { type Analysis, emptyAnalysis, type Preview } from "@/lib/model/analysis";
import type { Chain, Member } from "@/lib/model/chain";
import type { TypeExplanation } from "@/lib/model/explanation";
import { LIMIT_MESSAGES } from "@/lib/model/limits";
import type { StepAddress } from "@/lib/model/locate";
import type { Compiled } from "@/lib/model/protocol";
import type { Supplied } from "@/lib/model/samples";
import type { Source } from "@/lib/model/source";
import type { CodeChange } from "@/lib/model/text";
import type { PreparedChecks } from "@/lib/model/verdict";
import { analyse, chainAt, membersAfter } from "./analyse";
import * as assist from "./assist";
import { PASSES } from "./make-runnable";
import { previewChains } from "./preview";
import type { Need, Workspace } from "./workspace";

/** Chromium throws a RangeError, Firefox an InternalError. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

/**
 * Everything that needs TypeScript, behind plain data, for the browser's worker and for Node alike.
 * Each question carries its source, so an answer never depends on the order of questions.
 */
export class Compiler<Made = Compiled> {
  readonly #workspace: Workspace<Made>;
  #surveyed: { key: string; survey: ReturnType<typeof surveyOf> } | undefined;

  constructor(workspace: Workspace<Made>) {
    this.#workspace = workspace;
  }

  /** Fetches the declarations that the source needs. Call it before asking anything about that source. */
  async prepare(source: Source, need?: Need): Promise<void> {
    const survey = this.#survey(source);
    if ("file" in survey) await this.#workspace.prepare(survey, need);
  }

  analyse(source: Source): Analysis {
    return this.#within(source, emptyAnalysis, (survey) => {
      const checked = this.#workspace.open(survey);
      const analysis = analyse(checked, this.#workspace.service);
      return { ...analysis, ...this.#workspace.advise(survey, checked, analysis) };
    });
  }

  compile(source: Source): Made | Compiled {
    return this.#within<Made | Compiled>(
      source,
      (refusal) => ({ refusal }),
      (survey) => this.#workspace.compile(survey),
    );
  }

  prepareChecks(text: string, checks: string): PreparedChecks | { refusal: string } {
    return this.#within<PreparedChecks | { refusal: string }>(
      text,
      (refusal) => ({ refusal }),
      (answer) => {
        const ofChecks = this.#survey(checks);
        if ("refusal" in ofChecks) return ofChecks;
        return this.#workspace.prepareChecks?.(answer, ofChecks) ?? { refusal: "There is no exercise here." };
      },
    );
  }

  /** One pass of `makeRunnable`. */
  supply(source: Source, pass: number, at?: number): Supplied | undefined {
    return this.#within<Supplied | undefined>(
      source,
      () => undefined,
      (survey) =>
        (this.#workspace.passes ?? PASSES).at(pass)?.({
          survey,
          at,
          undeclared: this.#workspace.undeclared?.(survey) ?? [],
          importOffer: () => this.#workspace.importOffer?.(survey),
          check: () => this.#workspace.open(survey),
          analyse: () => this.analyse(source),
        }),
    );
  }

  chainAt(source: Source, offset: number): Chain | undefined {
    return this.#ask(source, (checked) => chainAt(checked, offset));
  }

  previewChains(source: Source, offset: number, shown?: number[]): Preview | undefined {
    return this.#ask(source, (checked) => previewChains(checked, offset, shown));
  }

  membersAfter(source: Source, chain: number, step: number): Member[] | undefined {
    return this.#ask(source, (checked) => membersAfter(checked, chain, step));
  }

  explain(source: Source, address: StepAddress): TypeExplanation | undefined {
    return this.#ask(source, (checked) => explainStep(checked, address));
  }

  refactorings(source: Source, offset: number): CodeChange[] | undefined {
    return this.#ask(source, (checked) => findRefactorings(checked, offset));
  }

  completions(source: Source, offset: number, trigger?: string): assist.Completion[] | undefined {
    return this.#askAt(source, offset, (place, survey) =>
      assist.completions(place, trigger, () => this.#workspace.unimported?.(survey, offset) ?? []),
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

  #askAt<Answer>(
    source: Source,
    offset: number,
    question: (place: assist.Place, survey: Survey) => Answer,
  ): Answer | undefined {
    return this.#ask(source, ({ file }, survey) =>
      question({ service: this.#workspace.service, path: file.fileName, offset }, survey),
    );
  }

  #ask<Answer>(source: Source, question: (checked: Checked, survey: Survey) => Answer): Answer | undefined {
    return this.#within<Answer | undefined>(
      source,
      () => undefined,
      (survey) => question(this.#workspace.open(survey), survey),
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
      this.#workspace.reset();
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
