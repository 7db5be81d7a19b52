// The browser's compiler and runtime, in Node, for the build and the tests.
import { Worker } from "node:worker_threads";
import { Compiler } from "@/lib/compiler/service/compiler";
import type { Analysis } from "@/lib/model/analysis";
import { judge } from "@/lib/host/judge";
import type { Verdict } from "@/lib/model/verdict";
import { type Launch, runProgram } from "@/lib/host/run-program";
import type { Program } from "@/lib/model/protocol";
import { refusedRun, type RunResult } from "@/lib/model/run-result";
import { makeAsset } from "./engine-assets";
import { bundleRuntime } from "./runtime-bundle";

export const compiler = new Compiler(makeAsset);

let runtime: Promise<string> | undefined;

/** A worker thread is no sandbox: it is for the project's own lessons and tests only. */
const launch: Launch = async (request, receive) => {
  runtime ??= bundleRuntime("lib/sandbox/node-entry.ts");
  const worker = new Worker(await runtime, { eval: true, workerData: request, execArgv: [] });
  worker.on("message", receive);
  return () => void worker.terminate();
};

export const execute = (program: Program): Promise<RunResult> =>
  runProgram(program, { launch, load: makeAsset });

export async function analyse(text: string): Promise<Analysis> {
  await compiler.prepare(text);
  return compiler.analyse(text);
}

export async function run(text: string): Promise<RunResult> {
  const compiled = compiler.compile(text);
  return "program" in compiled ? execute(compiled.program) : refusedRun(compiled);
}

export async function check(text: string, checks: string): Promise<Verdict> {
  await compiler.prepare(text);
  await compiler.prepare(checks, "checks");
  return judge(compiler.prepareChecks(text, checks), execute);
}
