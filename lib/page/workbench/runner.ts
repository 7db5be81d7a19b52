import { emptyRun, refusedRun, type RunResult } from "@/lib/model/run-result";
import { plural } from "@/lib/model/text";
import type { Engine } from "@/lib/page/engine/engine";
import { noticeOfFailure } from "./failures";
import { notify, sourceOf, type WorkbenchStore } from "./state";
import { pause, Turns, whenAborted } from "./turns";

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
  readonly #turns = new Turns();
  /** Ends the run in progress without cancelling its turn, so that its result is still shown. */
  #stopper: AbortController | undefined;

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
  ) {}

  /** Ends the run and forgets it. */
  cancel(): void {
    this.#turns.cancel();
    if (this.store.getState().isRunning) this.store.setState({ isRunning: false });
  }

  /** Ends the run and keeps what it has printed. */
  stop(): void {
    if (this.store.getState().isRunning) this.#stopper?.abort();
    else this.cancel();
  }

  async runSoon(): Promise<void> {
    this.cancel();
    if (await pause(RERUN_DELAY_MS, this.#turns.start())) await this.run("automatic");
  }

  async run(cause: "asked" | "automatic"): Promise<void> {
    const turn = this.#turns.start();
    const stopper = (this.#stopper = new AbortController());
    turn.addEventListener("abort", () => stopper.abort());
    const { signal } = stopper;
    const { text, settings } = this.store.getState();
    const show = (result: RunResult): void => {
      if (!turn.aborted) this.store.setState({ run: { text, result } });
    };
    this.store.setState({ isRunning: true, announcement: "" });

    let result: RunResult | undefined;
    try {
      const compiled = await Promise.race([
        this.engine.compile(sourceOf({ text, settings })),
        whenAborted(signal),
      ]);
      if (!compiled) result = emptyRun("stopped");
      else if ("program" in compiled)
        result = await this.engine.run(compiled.program, { signal, onProgress: show });
      // Half-typed code is already marked in the editor, and needs no complaint from a run that nobody asked for.
      else if (cause === "asked") result = refusedRun(compiled);
    } catch (error) {
      if (!turn.aborted)
        notify(
          this.store,
          noticeOfFailure(error, () => void this.run("asked")),
        );
    }
    if (turn.aborted) return;
    this.store.setState((state) => ({
      run: result ? { text, result } : state.run,
      announcement: result && cause === "asked" ? announce(result) : "",
      isRunning: false,
      runs: state.runs + 1,
    }));
  }
}
