import type { CompilerService } from "@/lib/compiler/service/remote";
import type { RunOptions } from "@/lib/host/run-program";
import type { LoadResult } from "@/lib/model/packages";
import type { Loading } from "@/lib/packages/load-packages";
import type { Compiled, Program } from "@/lib/model/protocol";
import type { RunResult } from "@/lib/model/run-result";
import type { Language, Source } from "@/lib/model/source";

export type Question<Answer> = (compiler: CompilerService) => Promise<Answer>;

/** The worker was replaced while this request waited. */
export class CompilerRestarted extends Error {}

/** A refusal completes the sentence "The code was not formatted, because…". */
export type Formatted = { text: string; cursor?: number } | { refusal: string };

/** The compiler, the sandbox and the formatter, as a session sees them. */
export interface Engine {
  ask<Answer>(text: string, question: Question<Answer>): Promise<Answer>;
  format(text: string, language: Language, cursor?: number): Promise<Formatted>;
  /** Gives nothing if it was cancelled. */
  loadPackages(
    loading: Loading,
    signal: AbortSignal,
    onProgress: (message: string) => void,
  ): Promise<LoadResult | undefined>;
  compile(source: Source): Promise<Compiled>;
  run(program: Program, options: Pick<RunOptions, "signal" | "onProgress">): Promise<RunResult>;
}
