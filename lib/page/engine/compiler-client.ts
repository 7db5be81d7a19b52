import { wrap } from "comlink";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { DownloadError } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import type { Compiled } from "@/lib/model/protocol";
import type { Source } from "@/lib/model/source";
import type { Activity, CompilerService } from "@/lib/compiler/service/remote";
import { CompilerRestarted, type Question } from "./engine";

declare global {
  interface Window {
    /** Started by a script at the top of the page, before any bundle has loaded. */
    earlyCompiler?: Worker;
  }
}

const CRASHED = "The compiler stopped unexpectedly and was restarted. Your code is intact.";

type Send = <Answer>(question: Question<Answer>) => Promise<Answer>;

let send: Send | undefined;
/** Asking again about this text would only hang the new worker too. */
let hangsChecker: string | undefined;

function connect(): Send {
  const worker = window.earlyCompiler ?? new Worker(engineUrl("compiler.js"));
  delete window.earlyCompiler;
  const compiler = wrap<CompilerService>(worker) as CompilerService;
  const waiting = new Set<(reason: Error) => void>();
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  function abandon(reason: Error): void {
    clearTimeout(watchdog);
    worker.terminate();
    send = undefined;
    for (const reject of waiting) reject(reason);
  }

  worker.addEventListener("message", ({ data: { workingOn } }: MessageEvent<Partial<Activity>>) => {
    if (workingOn === undefined) return;
    clearTimeout(watchdog);
    if (workingOn === null) return;
    watchdog = setTimeout(() => {
      hangsChecker = workingOn;
      abandon(new CompilerRestarted(LIMIT_MESSAGES.checkTime));
    }, LIMITS.checkMs);
  });
  // A script that fails to load gives a bare event, with no message.
  worker.onerror = ({ message }) =>
    abandon(message ? new CompilerRestarted(CRASHED) : new DownloadError("The compiler"));

  return (question) =>
    new Promise((resolve, reject) => {
      waiting.add(reject);
      question(compiler)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
}

/** Sends all questions to a compiler elsewhere, so that no worker is started. */
export function replaceCompiler(compiler: CompilerService): void {
  send = (question) => question(compiler);
}

/** Asks the one compiler worker, which outlives every page of the site, about `text`. */
export function askCompiler<Answer>(text: string, question: Question<Answer>): Promise<Answer> {
  if (text === hangsChecker) return Promise.reject(new CompilerRestarted(LIMIT_MESSAGES.checkTime));
  return (send ??= connect())(question);
}

/** Compiling checks no types, so it works even on text that hangs the checker. */
export const compileInWorker = (source: Source): Promise<Compiled> =>
  (send ??= connect())((compiler) => compiler.compile(source));
