import { Worker } from "node:worker_threads";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import type { CompilerReply, CompilerRequest, ProjectEvent } from "@/lib/model/local-project";
import { type Source, textOf } from "@/lib/model/source";
import type { FromThread, ThreadSettings, ToThread } from "./thread-messages";
import { Watcher } from "./watch";

/** Keeps a project loaded in the compiler's thread while its files change, and replaces a thread that hangs. */
export class LiveProject {
  /** The last thing that happened, for a page that opens later. */
  latest: ProjectEvent | undefined;
  readonly listeners = new Set<(event: ProjectEvent) => void>();
  #onUninstalled = (_names: string[]): void => {};
  /** Settles after the first load, with the packages that it imports and cannot find. */
  readonly uninstalled = new Promise<string[]>((resolve) => (this.#onUninstalled = resolve));
  #onAccepted = (_settings: string): void => {};
  /** Settles once the file and its config are known to be sound, with a sentence that names the config. */
  readonly accepted = new Promise<string>((resolve) => (this.#onAccepted = resolve));
  /** Rejects if the first load fails. */
  readonly loaded = new Promise<void>((resolve, reject) =>
    this.listeners.add((event) => {
      if (event.type === "fault") reject(new Error(event.message));
      else if (event.type === "loaded") resolve();
    }),
  );

  readonly #waiting = new Map<number, (reply: CompilerReply) => void>();
  #thread: Worker | undefined;
  #lastId = 0;
  #watchdog: NodeJS.Timeout | undefined;
  /** Until a file changes, asking again about this text would only stop the new thread too. */
  #fatal: { text: string; restart: string } | undefined;
  #workingOn: string | null = null;
  readonly #watcher = new Watcher(() => this.reload());

  constructor(
    private readonly script: string,
    private readonly settings: ThreadSettings,
    private readonly checkMs: number = LIMITS.checkMs,
  ) {
    this.reload();
  }

  reload(): void {
    this.#fatal = undefined;
    this.#load();
  }

  async ask(request: CompilerRequest): Promise<CompilerReply> {
    // Compiling checks no types, so it works even on text that hangs the checker.
    const [source] = request.args as [Source?];
    if (source && this.#fatal && request.name !== "compile" && textOf(source) === this.#fatal.text)
      return { restart: this.#fatal.restart };
    if (!this.#thread) this.#load();
    const id = ++this.#lastId;
    this.#post({ type: "ask", id, name: request.name, args: request.args });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  close(): void {
    this.#watcher.close();
    this.#abandon("The command has stopped.");
  }

  #load(): void {
    // A deep chain of imports needs more stack than a thread has at first, and parsing collects garbage less with room.
    this.#thread ??= new Worker(this.script, {
      workerData: this.settings,
      resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 192 },
    })
      .on("message", (message: FromThread) => this.#receive(message))
      .on("error", (error: Error) => {
        const message = `The compiler stopped unexpectedly (${error.message}). It starts again at the next edit or save.`;
        this.#abandon(message);
        this.#announce({ type: "fault", message });
      });
    this.#post({ type: "load" });
  }

  #post(message: ToThread): void {
    this.#thread?.postMessage(message);
  }

  #receive(message: FromThread): void {
    switch (message.type) {
      case "accepted":
        return this.#onAccepted(message.settings);
      case "event":
        return this.#announce(message.event);
      case "read":
        this.#onUninstalled(message.uninstalled);
        return this.#watcher.follow(message.files);
      case "refused":
        return this.#watcher.alsoFollow(message.configs);
      case "activity":
        return this.#time(message.workingOn);
      case "answer":
        this.#waiting.get(message.id)?.({ answer: message.answer, failure: message.failure });
        this.#waiting.delete(message.id);
    }
  }

  #time(workingOn: string | null): void {
    clearTimeout(this.#watchdog);
    this.#workingOn = workingOn;
    if (workingOn === null) return;
    this.#watchdog = setTimeout(() => {
      this.#abandon(LIMIT_MESSAGES.checkTime);
      this.#load();
    }, this.checkMs);
  }

  #abandon(restart: string): void {
    if (this.#workingOn !== null) this.#fatal = { text: this.#workingOn, restart };
    this.#time(null);
    void this.#thread?.removeAllListeners("message").terminate();
    this.#thread = undefined;
    for (const reply of this.#waiting.values()) reply({ restart });
    this.#waiting.clear();
  }

  #announce(event: ProjectEvent): void {
    this.latest = event;
    for (const listener of this.listeners) listener(event);
  }
}
