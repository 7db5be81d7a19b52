import { findConfig } from "@/lib/cli/config";
import { ProjectWorkspace } from "@/lib/cli/project-workspace";
import { readSource } from "@/lib/cli/files/read-source";
import { Compiler } from "@/lib/compiler/service/compiler";
import { makeRunnable } from "@/lib/compiler/service/make-runnable";
import type { Analysis } from "@/lib/model/analysis";
import type { Chain } from "@/lib/model/chain";
import { refusedRun, type RunResult } from "@/lib/model/run-result";
import type { Supplied } from "@/lib/model/samples";
import { languageOfExtension, type Source } from "@/lib/model/source";
import { execute } from "@/lib/node/engine";

/** A file of a project, as the page has it. The run is in a thread and no sandbox, so only for code that you trust. */
export class OpenedInNode {
  text: string;
  readonly #compiler: Compiler<ReturnType<ProjectWorkspace["compile"]>>;

  constructor(private readonly file: string) {
    this.text = readSource(file) ?? "";
    const workspace = new ProjectWorkspace(file);
    workspace.load(findConfig(file), this.text);
    this.#compiler = new Compiler(workspace);
  }

  #source = (): Source => ({ text: this.text, language: languageOfExtension(this.file.split(".").at(-1)!) });

  analyse = (): Analysis => this.#compiler.analyse(this.#source());

  async makeItRun(chain: Chain): Promise<Supplied> {
    const supplied = await makeRunnable(
      this.#source(),
      async (...args) => this.#compiler.supply(...args),
      chain.end,
    );
    this.text = supplied.text;
    return supplied;
  }

  async run(): Promise<RunResult> {
    const compiled = await this.#compiler.compile(this.#source());
    return "program" in compiled ? execute(compiled.program, { limitMs: 30_000 }) : refusedRun(compiled);
  }
}
