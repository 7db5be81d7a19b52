import { type Remote, wrap } from "comlink";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/limits";
import { DownloadError } from "@/lib/site/download";
import { engineUrl } from "@/lib/site/urls";
import type { Compiler, Extra } from "./compiler";

declare global {
  interface Window {
    /** Started by a script at the top of the page, before any bundle has loaded. */
    earlyCompiler?: Worker;
  }
}

/** The worker was replaced while this request waited. */
export class CompilerRestarted extends Error {}

const CRASHED = "The compiler stopped unexpectedly and was restarted. Your code is intact.";

interface Connection {
  remote: Remote<Compiler>;
  /** Settles as `work` does, or rejects when the worker is given up. */
  whileAlive<Answer>(work: Promise<Answer>): Promise<Answer>;
  abandon(reason: Error): void;
  queue: Promise<unknown>;
}

let connection: Connection | undefined;
/** Asking again about this text would only hang the new worker too. */
let hangsChecker: string | undefined;

function connect(): Connection {
  const worker = window.earlyCompiler ?? new Worker(engineUrl("compiler.js"));
  delete window.earlyCompiler;
  const waiting = new Set<(reason: Error) => void>();
  let failure: Error | undefined;
  const made: Connection = {
    remote: wrap<Compiler>(worker),
    queue: Promise.resolve(),
    whileAlive: (work) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        work.then(resolve, reject).finally(() => waiting.delete(reject));
      }),
    abandon(reason) {
      failure = reason;
      worker.terminate();
      if (connection === made) connection = undefined;
      for (const reject of waiting) reject(reason);
    },
  };
  worker.addEventListener("error", (event) => {
    // A script that fails to load gives a bare event, with no message.
    made.abandon(event.message ? new CompilerRestarted(CRASHED) : new DownloadError("The compiler"));
  });
  return made;
}

/** Requests go one at a time, so that the time limit measures one piece of work and not a wait in line. */
function timed<Answer>(
  current: Connection,
  text: string,
  question: (remote: Remote<Compiler>) => Promise<Answer>,
): Promise<Answer> {
  const answer = current.queue.then(async () => {
    const timer = setTimeout(() => {
      hangsChecker = text;
      current.abandon(new CompilerRestarted(LIMIT_MESSAGES.checkTime));
    }, LIMITS.checkMs);
    try {
      return await current.whileAlive(question(current.remote));
    } finally {
      clearTimeout(timer);
    }
  });
  current.queue = answer.catch(() => {});
  return answer;
}

/** Asks the one compiler worker, which outlives every page of the site, about `text`. */
export async function askCompiler<Answer>(
  text: string,
  question: (remote: Remote<Compiler>) => Promise<Answer>,
  extra?: Extra,
): Promise<Answer> {
  if (text === hangsChecker) throw new CompilerRestarted(LIMIT_MESSAGES.checkTime);
  const current = (connection ??= connect());
  await current.whileAlive(current.remote.prepare(text, extra));
  return timed(current, text, question);
}

/** Compiling checks no types, so it needs no declarations and works on text that hangs the checker. */
export async function compileInWorker(text: string): Promise<ReturnType<Compiler["compile"]>> {
  const current = (connection ??= connect());
  await current.whileAlive(current.remote.prepare(""));
  return timed(current, text, async (remote) => remote.compile(text));
}
