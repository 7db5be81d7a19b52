import ts from "typescript";
import type { Checked } from "@/lib/compiler/project/project";
import { JSX_RUNTIME, type Survey } from "@/lib/compiler/project/survey";
import type { Workspace } from "@/lib/compiler/service/workspace";
import type { Analysis } from "@/lib/model/analysis";
import type { ProjectSnapshot } from "@/lib/model/local-project";
import type { Compiled } from "@/lib/model/protocol";
import { compileProject } from "./compile-project";
import { ReplayedFiles } from "./replayed-files";

/** Gives nothing if that revision is still the newest. `imports` may have been typed in the page. */
export type FetchSnapshot = (revision: number, imports: string[]) => Promise<ProjectSnapshot | undefined>;

const MOST_NAMED = 4;

/** A file of the reader's own project, with its settings, its other files and its packages. */
export class LocalWorkspace implements Workspace {
  readonly #files = new ReplayedFiles();
  #service: ts.LanguageService | undefined;
  #syncing: Promise<unknown> = Promise.resolve();

  constructor(private readonly fetchSnapshot: FetchSnapshot) {}

  get service(): ts.LanguageService {
    return (this.#service ??= ts.createLanguageService(this.#files));
  }

  /** Loads the project, starting on the part that came ahead. Call it first. A failure shows on the next `sync`. */
  startWith(headStart: Promise<ProjectSnapshot | undefined>): void {
    this.#syncing = headStart
      .then(async (ahead) => {
        const rest = this.fetchSnapshot(ahead?.revision ?? 0, []);
        if (ahead) this.#load(ahead);
        const snapshot = await rest;
        if (snapshot) this.#load(snapshot);
      })
      .catch(() => {});
  }

  /** One at a time, because each answer leaves out what the one before it had. */
  sync(imports: string[]): Promise<void> {
    const synced = this.#syncing.then(async () => {
      const revision = this.#files.snapshot?.revision ?? 0;
      // When the command has been stopped, the files that the page has are still good.
      const snapshot = await this.fetchSnapshot(revision, imports).catch((error: unknown) => {
        if (!this.#files.hasOpenedFile) throw error;
      });
      if (snapshot) this.#load(snapshot);
    });
    this.#syncing = synced.catch(() => {});
    return synced;
  }

  prepare({ imports }: Survey): Promise<void> {
    // Nobody typed the JSX runtime's import, and the project's own settings say which it is.
    return this.sync(imports.filter((name) => name !== JSX_RUNTIME));
  }

  open({ file: { text }, isScript }: Survey): Checked {
    this.#files.edit(text);
    const program = this.service.getProgram();
    const file = program?.getSourceFile(this.#files.snapshot.file);
    if (!program || !file) throw new Error(`The compiler could not open ${this.#files.snapshot.file}.`);
    return { program, checker: program.getTypeChecker(), file, isScript };
  }

  reset(): void {
    this.#service = undefined;
  }

  compile(survey: Survey): Compiled {
    return compileProject(survey, this.open(survey), this.#files);
  }

  advise(): Partial<Analysis> {
    const { uninstalled } = this.#files.snapshot;
    if (uninstalled.length === 0) return {};
    const names = uninstalled.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
    if (uninstalled.length > MOST_NAMED) names.push(`${uninstalled.length - MOST_NAMED} more`);
    const [verb, pronoun] = uninstalled.length === 1 ? ["is", "its"] : ["are", "their"];
    return {
      notices: [
        `${new Intl.ListFormat("en").format(names)} ${verb} not installed, so ${pronoun} types are missing. Install the project's packages, for example with \`npm install\`.`,
      ],
    };
  }

  /** Parsing and binding a large project is no part of one check, and so of that time limit. */
  #load(snapshot: ProjectSnapshot): void {
    this.#files.update(snapshot);
    this.service.getProgram()?.getTypeChecker();
  }
}
