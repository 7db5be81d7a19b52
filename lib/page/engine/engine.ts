import type { CompilerService } from "@/lib/compiler/service/worker";
import type { RunOptions } from "@/lib/host/run-program";
import type { Compiled, Program } from "@/lib/model/protocol";
import type { RunResult } from "@/lib/model/run-result";

export type Question<Answer> = (compiler: CompilerService) => Promise<Answer>;

/** The worker was replaced while this request waited. */
export class CompilerRestarted extends Error {}

/** The compiler and the sandbox, as a session sees them. */
export interface Engine {
  ask<Answer>(text: string, question: Question<Answer>): Promise<Answer>;
  compile(text: string): Promise<Compiled>;
  run(program: Program, options: Pick<RunOptions, "signal" | "onProgress">): Promise<RunResult>;
}
