import type { Chain, Member } from "@/lib/model/chain";
import { CHECK_KIT, prepareChecks } from "@/lib/compiler/exercises/prepare-checks";
import { libraryFor } from "@/lib/model/libraries";
import { LIMIT_MESSAGES } from "@/lib/model/limits";
import { findRefactorings } from "@/lib/compiler/refactorings/find-refactorings";
import type { CodeChange, TextEdit } from "@/lib/model/text";
import { importsOf, isStackOverflow, limitPassedBy } from "./admission";
import { analyse, chainAt, membersAfter, previewChains } from "./analyse";
import * as assist from "./assist";
import { compile } from "@/lib/compiler/emit/compile";
import type { Compiled } from "@/lib/model/protocol";
import type { PreparedChecks } from "@/lib/model/verdict";
import { type Analysis, emptyAnalysis, type LoadAsset } from "@/lib/model/analysis";
import { type Checked, type Declarations, Project } from "@/lib/compiler/project/project";

/** What a request needs beyond the standard library and the text's own imports. */
type Extra = "documentation" | "checks";

/**
 * Everything that needs TypeScript, behind plain data, for the browser's worker and for Node alike.
 * Each question carries its text, so an answer never depends on the order of questions.
 */
export class Compiler {
  readonly #project = new Project();
  readonly #loading = new Map<string, Promise<void>>();
  readonly #load: LoadAsset;
  #admitted: string | undefined;

  constructor(load: LoadAsset) {
    this.#load = load;
  }

  /** Fetches the declarations that `text` needs. Call it before asking anything about that text. */
  async prepare(text: string, extra?: Extra): Promise<void> {
    const packages = importsOf(text).flatMap((specifier) => libraryFor(specifier)?.name ?? []);
    if (extra === "checks") packages.push(CHECK_KIT);
    await Promise.all(["standard", ...packages].map((name) => this.#addTypes(name)));
    // Comments are most of the standard library's size. If they fail to load, answers only lack their prose.
    if (extra === "documentation") await this.#addTypes("standard-docs").catch(() => {});
  }

  analyse(text: string): Analysis {
    return this.#within(text, emptyAnalysis, () => analyse(this.#project.open(text), this.#project.service));
  }

  compile(text: string): Compiled {
    return this.#within<Compiled>(
      text,
      (refusal) => ({ refusal }),
      () => compile(text),
    );
  }

  prepareChecks(text: string, checks: string): PreparedChecks | { refusal: string } {
    return this.#within<PreparedChecks | { refusal: string }>(
      text,
      (refusal) => ({ refusal }),
      () => prepareChecks(this.#project, text, checks),
    );
  }

  chainAt(text: string, offset: number): Chain | undefined {
    return this.#ask(text, (checked) => chainAt(checked, offset));
  }

  previewChains(text: string, offset: number): Chain[] | undefined {
    return this.#ask(text, (checked) => previewChains(checked, offset));
  }

  membersAfter(text: string, chain: number, step: number): Member[] | undefined {
    return this.#ask(text, (checked) => membersAfter(checked, chain, step));
  }

  refactorings(text: string, offset: number): CodeChange[] | undefined {
    return this.#ask(text, (checked) => findRefactorings(checked, offset));
  }

  completions(text: string, offset: number, trigger?: string): assist.Completion[] | undefined {
    return this.#ask(text, () => assist.completions(this.#project.service, offset, trigger));
  }

  completionDetails(text: string, offset: number, name: string): assist.Explanation | undefined {
    return this.#ask(text, () => assist.completionDetails(this.#project.service, offset, name));
  }

  hover(text: string, offset: number): ReturnType<typeof assist.hover> {
    return this.#ask(text, () => assist.hover(this.#project.service, offset));
  }

  signatureHelp(text: string, offset: number): assist.SignatureHelp | undefined {
    return this.#ask(text, () => assist.signatureHelp(this.#project.service, offset));
  }

  definitions(text: string, offset: number): assist.Definition[] | undefined {
    return this.#ask(text, () => assist.definitions(this.#project.service, offset));
  }

  rename(text: string, offset: number): assist.Rename | undefined {
    return this.#ask(text, () => assist.rename(this.#project.service, offset));
  }

  format(text: string): TextEdit[] | undefined {
    return this.#ask(text, () => assist.format(this.#project.service));
  }

  #ask<Answer>(text: string, question: (checked: Checked) => Answer): Answer | undefined {
    return this.#within<Answer | undefined>(
      text,
      () => undefined,
      () => question(this.#project.open(text)),
    );
  }

  /** Does the work if the text is within the limits. */
  #within<Answer>(text: string, refuse: (reason: string) => Answer, work: () => Answer): Answer {
    try {
      const limit = text === this.#admitted ? undefined : limitPassedBy(text);
      if (limit) return refuse(limit);
      this.#admitted = text;
      return work();
    } catch (error) {
      this.#project.reset();
      if (isStackOverflow(error)) return refuse(LIMIT_MESSAGES.nesting);
      throw error;
    }
  }

  #addTypes(name: string): Promise<void> {
    const loading =
      this.#loading.get(name) ??
      this.#load(`${name}.types.json`)
        .then((json) => this.#project.addDeclarations(JSON.parse(json) as Declarations))
        .catch((error: unknown) => {
          this.#loading.delete(name);
          throw error;
        });
    this.#loading.set(name, loading);
    return loading;
  }
}
