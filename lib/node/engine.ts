// The browser's compiler and runtime, in Node, for the build and the tests.
import { Worker } from "node:worker_threads";
import { Compiler } from "@/lib/compiler/service/compiler";
import { makeRunnable } from "@/lib/compiler/service/make-runnable";
import { SiteWorkspace } from "@/lib/compiler/service/site-workspace";
import type { Analysis } from "@/lib/model/analysis";
import { judge } from "@/lib/host/judge";
import type { Verdict } from "@/lib/model/verdict";
import { type Launch, type RunOptions, runProgram } from "@/lib/host/run-program";
import type { Program } from "@/lib/model/protocol";
import { refusedRun, type RunResult } from "@/lib/model/run-result";
import type { Supplied } from "@/lib/model/samples";
import type { Source } from "@/lib/model/source";
import { cache } from "./cache";
import { makeAsset } from "./engine-assets";
import { bundleRuntime } from "./runtime-bundle";

export const compiler = new Compiler(new SiteWorkspace(makeAsset));

let runtime: Promise<string> | undefined;

/** A worker thread is no sandbox: it is for the project's own lessons and tests only. */
const launch: Launch = async (request, receive) => {
  runtime ??= cache.get(["runtime for Node"], () => bundleRuntime("lib/sandbox/node-entry.ts"));
  const worker = new Worker(await runtime, { eval: true, workerData: request, execArgv: [] });
  worker.on("message", receive);
  return () => void worker.terminate();
};

export const execute = (
  program: Program,
  control?: Pick<RunOptions, "signal" | "onProgress" | "limitMs">,
): Promise<RunResult> => runProgram(program, { launch, load: makeAsset, ...control });

export async function analyse(source: Source): Promise<Analysis> {
  await compiler.prepare(source, "offers");
  return compiler.analyse(source);
}

export const supplyAll = (source: Source): Promise<Supplied> =>
  makeRunnable(source, async (text, pass) => {
    await compiler.prepare(text, "offers");
    return compiler.supply(text, pass);
  });

/** A test may do much in one run, on a machine that it shares. */
const TEST_LIMIT_MS = 60_000;

export async function run(source: Source, limitMs = TEST_LIMIT_MS): Promise<RunResult> {
  const compiled = compiler.compile(source);
  return "program" in compiled ? execute(compiled.program, { limitMs }) : refusedRun(compiled);
}

export async function check(text: string, checks: string, limitMs?: number): Promise<Verdict> {
  await compiler.prepare(text);
  await compiler.prepare(checks, "checks");
  return judge(compiler.prepareChecks(text, checks), (program) => execute(program, { limitMs }));
}
