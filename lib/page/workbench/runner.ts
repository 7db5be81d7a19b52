import { compileInWorker } from "@/lib/page/engine/compiler-client";
import { runInFrame } from "@/lib/page/engine/run-in-frame";
import { emptyRun, refusedRun, type RunResult } from "@/lib/model/run-result";
import { plural } from "@/lib/model/text";
import { noticeOfFailure } from "./failures";
import { notify, type WorkbenchStore } from "./state";

const RERUN_DELAY_MS = 600;

function announce({ status, entries }: RunResult): string {
  const uncaught = entries.find(({ level }) => level === "uncaught");
  const ending = {
    running: "",
    finished: "finished",
    stopped: "stopped",
    "timed-out": "stopped",
    refused: "refused",
  }[status];
  const first = (uncaught ?? entries.at(0))?.text.split("\n")[0].slice(0, 200);
  return `Run ${ending}. ${plural(entries.length, "line")} of output${first ? `: ${first}` : "."}`;
}

/** Runs the text in the sandbox, one run at a time. */
export class Runner {
  #active: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: WorkbenchStore) {}

  runSoon(): void {
    this.cancel();
    this.#timer = setTimeout(() => void this.run("automatic"), RERUN_DELAY_MS);
  }

  /** Ends the run and keeps what it has printed. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#active?.abort();
  }

  /** Ends the run and forgets it. */
  cancel(): void {
    this.stop();
    if (!this.#active) return;
    this.#active = undefined;
    this.store.setState({ isRunning: false });
  }

  async run(cause: "asked" | "automatic"): Promise<void> {
    this.stop();
    const controller = (this.#active = new AbortController());
    const { text } = this.store.getState();
    const show = (result: RunResult): void => {
      if (this.#active === controller) this.store.setState({ run: { text, result } });
    };
    this.store.setState({ isRunning: true, announcement: "" });

    let result: RunResult | undefined;
    try {
      const stopped = new Promise<undefined>(
        (resolve) => (controller.signal.onabort = () => resolve(undefined)),
      );
      const compiled = await Promise.race([compileInWorker(text), stopped]);
      if (!compiled) result = emptyRun("stopped");
      else if ("program" in compiled)
        result = await runInFrame(compiled.program, { signal: controller.signal, onProgress: show });
      // Half-typed code is already marked in the editor, and needs no complaint from a run that nobody asked for.
      else if (cause === "asked") result = refusedRun(compiled);
    } catch (error) {
      if (this.#active === controller)
        notify(
          this.store,
          noticeOfFailure(error, () => void this.run("asked")),
        );
    }
    if (this.#active !== controller) return;
    this.#active = undefined;
    this.store.setState((state) => ({
      run: result ? { text, result } : state.run,
      announcement: result && cause === "asked" ? announce(result) : "",
      isRunning: false,
      runs: state.runs + 1,
    }));
  }
}
