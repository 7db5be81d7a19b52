import path from "node:path";
import ts from "typescript";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { keepReached } from "@/lib/compiler/samples/keep-reached";
import type { Need, Workspace } from "@/lib/compiler/service/workspace";
import { blockedInProject } from "@/lib/compiler/samples/project-reach";
import { PROJECT_PASSES } from "@/lib/compiler/service/make-runnable";
import type { Analysis } from "@/lib/model/analysis";
import type { Compiled } from "@/lib/model/protocol";
import { messageOf } from "@/lib/model/text";
import { compileProject } from "./bundle/compile-project";
import type { Config } from "./config";
import { addDocs, DOCS_AT_LOAD } from "./late-docs";
import { ProjectProgram } from "./project-program";
import { findUninstalled, uninstalledNotice } from "./uninstalled";

const STILL_LOADING = "The rest of the project is still being read, and may add types that end some errors.";

/** A file of the reader's own project, with its settings, its other files and its packages. */
export class ProjectWorkspace implements Workspace<Promise<Compiled>> {
  readonly passes = PROJECT_PASSES;
  readonly #registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, undefined, DOCS_AT_LOAD);
  #program: ProjectProgram | undefined;
  /** The page's text, once it has sent one. */
  #text: string | undefined;
  /** Why the rest of the project was given up. */
  #restFault: string | undefined;
  #isWhole = false;
  /** The files that the opened one needs. What only the rest imports is no cause for a notice. */
  #needed: ts.SourceFile[] = [];
  #uninstalled: { imports: string; names: string[] } | undefined;

  constructor(
    private readonly file: string,
    private readonly onFile: (count: number) => void = () => {},
  ) {}

  get #loaded(): ProjectProgram {
    if (!this.#program) throw new Error("The project is not loaded.");
    return this.#program;
  }

  get service(): ts.LanguageService {
    return this.#loaded.service;
  }

  get hasRest(): boolean {
    return this.#program?.hasRest ?? false;
  }

  /** Reads the project from the disk, and parses only what has changed. If it throws, the last load stays in use. */
  load(config: Config, saved: string): void {
    const last = this.#program;
    const next = new ProjectProgram(config, this.file, saved, this.#registry, this.onFile);
    if (last?.saved === saved) next.files.edit(this.#text ?? saved);
    next.service.getProgram();
    this.#program = next;
    const atOnce = this.#restFault ? undefined : Infinity;
    this.#restFault = undefined;
    this.#uninstalled = undefined;
    this.#needed = this.#ownSources().filter(({ fileName }) => fileName !== this.file);
    // Once seen, the types that the rest adds must not go missing at each save.
    if (this.#isWhole) while (this.hasRest) this.loadMore(atOnce);
    this.#isWhole ||= !this.hasRest;
    last?.service.dispose();
  }

  /** Reads another part of the files that the opened one does not import. */
  loadMore(count?: number): void {
    try {
      this.#loaded.loadMore(count);
      addDocs(this.service.getProgram()?.getSourceFiles());
    } catch (error) {
      this.#restFault = `Types that the project's other files add may be missing. ${messageOf(error)}`;
    }
    this.#isWhole ||= !this.hasRest;
  }

  /** The paths at which a change can matter. */
  followed(): string[] {
    const { lookedFor, config } = this.#loaded.files;
    return [this.file, ...lookedFor, ...config.read];
  }

  /** Looked for again only after a load, or when the page's imports change. */
  uninstalled(): string[] {
    const opened = this.service.getProgram()?.getSourceFile(this.file);
    const imports = ts
      .preProcessFile(opened?.text ?? "", true, true)
      .importedFiles.map((one) => one.fileName)
      .join();
    if (this.#uninstalled?.imports !== imports) {
      const files = this.#needed.concat(opened ?? []);
      const names = findUninstalled(path.dirname(this.file), files, this.#loaded.files.config.options);
      this.#uninstalled = { imports, names };
    }
    return this.#uninstalled.names;
  }

  /** Differs whenever an answer about the same text could. */
  state(): unknown {
    const { files } = this.#loaded;
    const names = (this.service.getProgram()?.getSourceFiles() ?? []).map(({ fileName }) => fileName);
    const versions = names
      .filter((name) => name !== this.file)
      .map((name) => name + files.getScriptVersion(name));
    return [this.hasRest, this.#restFault, versions];
  }

  /** Reading what a new import names is no part of one check, and so of that time limit. */
  async prepare(survey: Survey, need?: Need): Promise<void> {
    try {
      const { program } = this.open(survey);
      if (need === "documentation" || need === "imports") addDocs(program.getSourceFiles());
    } catch {
      // The question itself fails in the same way, and reports it.
    }
  }

  open({ file: { text }, isScript }: Survey): Checked {
    this.#text = text;
    this.#loaded.files.edit(text);
    const program = this.service.getProgram();
    const file = program?.getSourceFile(this.file);
    if (!program || !file) throw new Error(`The compiler could not open ${this.file}.`);
    // A name in a `{@link}` counts as used.
    addDocs([file]);
    return { program, checker: program.getTypeChecker(), file, isScript };
  }

  /** The next `prepare` parses the project again. */
  reset(): void {
    this.#program?.reset();
  }

  async compile(survey: Survey): Promise<Compiled> {
    const checked = this.open(survey);
    return compileProject(survey, checked, keepReached(checked));
  }

  advise(_survey: Survey, checked: Checked, { problems, chains }: Analysis): Partial<Analysis> {
    const uninstalled = this.uninstalled();
    const notices = [
      uninstalled.length > 0 && uninstalledNotice(uninstalled),
      this.hasRest && problems.length > 0 && STILL_LOADING,
      this.#restFault,
    ].filter((notice) => typeof notice === "string");
    return { blocked: blockedInProject(checked, chains), ...(notices.length > 0 && { notices }) };
  }

  #ownSources(): ts.SourceFile[] {
    const program = this.service.getProgram();
    return (program?.getSourceFiles() ?? []).filter(
      (one) => !program?.isSourceFileDefaultLibrary(one) && !one.fileName.includes("/node_modules/"),
    );
  }
}
