import type { LoadAsset } from "@/lib/model/analysis";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import {
  type ConsoleEntry,
  type Module,
  type Program,
  type RunRequest,
  syntaxErrorEntry,
} from "@/lib/model/protocol";
import { readEvent } from "./read-event";
import { RunRecorder } from "./run-recorder";
import type { RunResult } from "@/lib/model/run-result";

/** Starts a fresh worker on the request, and gives the function that ends it. */
export type Launch = (
  request: RunRequest,
  receive: (message: unknown) => void,
) => Promise<(mayBeBroken: boolean) => void>;

export interface RunOptions {
  launch: Launch;
  load: LoadAsset;
  signal?: AbortSignal;
  /** In place of the run's time limit, for tests that do much in one run and may share the machine. */
  limitMs?: number;
  onProgress?: (result: RunResult) => void;
}

const START_MS = 10_000;
const PROGRESS_MS = 120;
/** More than a run can record. A forged list could be of any length. */
const MOST_IN_BATCH = 500_000;

export const SANDBOX_UNAVAILABLE =
  "The sandbox could not start in this browser, so the code was not run. Types and warnings still work.";
const STALLED = "The run ended while an `await` was waiting on a promise that nothing was left to settle.";

/** The parser is fetched only when it is needed. */
async function describeSyntaxError(module: Module, message: string): Promise<ConsoleEntry> {
  const line = await import("./locate-syntax-error").then(
    ({ locateSyntaxError }) => locateSyntaxError(module),
    () => undefined,
  );
  return line ? syntaxErrorEntry({ message, line }) : { level: "uncaught", text: `SyntaxError: ${message}` };
}

/** Runs a program within the limits. It rejects only when something that the run needs fails to download. */
export async function runProgram(
  { bundles, ...program }: Program,
  { launch, load, signal, onProgress, limitMs = LIMITS.runMs }: RunOptions,
): Promise<RunResult> {
  const libraries = await Promise.all(
    program.libraries.map(async (name) => ({ name, code: bundles?.[name] ?? (await load(`${name}.js`)) })),
  );
  const recorder = new RunRecorder(program);
  if (signal?.aborted) return recorder.result("stopped");

  let resolve: (result: RunResult) => void;
  const ended = new Promise<RunResult>((done) => (resolve = done));
  let phase: "starting" | "running" | "over" = "starting";
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let startedAt: number | undefined;
  let unparsed: string | undefined;
  let progress: ReturnType<typeof setTimeout> | undefined;

  function end(status: RunResult["status"], notice?: string): void {
    if (phase === "over") return;
    phase = "over";
    clearTimeout(deadline);
    clearTimeout(progress);
    if (notice) recorder.notify(notice);
    const busyMs = startedAt === undefined ? undefined : performance.now() - startedAt;
    resolve({ ...recorder.result(status), busyMs });
  }

  function receive(message: unknown): void {
    const event = phase === "over" ? undefined : readEvent(message);
    if (!event) return;
    if (event.type === "done") return end("finished", event.stalled ? STALLED : undefined);
    if (event.type === "unparsed") unparsed = event.message;
    if (phase === "starting") {
      if (event.type === "failed-to-start") return end("refused", SANDBOX_UNAVAILABLE);
      phase = "running";
      startedAt = performance.now();
      clearTimeout(deadline);
      deadline = setTimeout(() => end("timed-out", LIMIT_MESSAGES.runTime), limitMs);
    }
    recorder.record(event);
    progress ??= setTimeout(() => {
      progress = undefined;
      onProgress?.(recorder.result("running"));
    }, PROGRESS_MS);
  }

  signal?.addEventListener("abort", () => end("stopped"));
  const terminate = await launch({ program, libraries }, (message) => {
    for (const one of Array.isArray(message) ? message.slice(0, MOST_IN_BATCH) : [message]) receive(one);
  });
  if (phase === "starting") deadline = setTimeout(() => end("refused", SANDBOX_UNAVAILABLE), START_MS);
  const result = await ended;
  terminate(result.status === "timed-out" || result.status === "refused");
  if (unparsed === undefined) return result;
  return { ...result, entries: [...result.entries, await describeSyntaxError(program.modules[0], unparsed)] };
}
