import type { Program } from "@/lib/model/protocol";
import { emptyRun, refusedRun, type RunResult } from "@/lib/model/run-result";
import { plural } from "@/lib/model/text";
import type { Engine } from "@/lib/page/engine/engine";
import { readSetting } from "@/lib/page/storage/browser-store";
import type { Analyser } from "./analyser";
import { noticeOfFailure } from "./failures";
import type { Notices } from "./notices";
import type { Panes } from "./panes";
import { sourceOf, type WorkbenchStore } from "./state";
import { withUnchangedShared } from "./traces";
import { pause, Turns, whenAborted } from "./turns";

export const AUTO_RUN = "auto-run";

const HOLD_MS = 600;
const TYPING_PAUSE_MS = 300;
/** A program that runs for longer may be an endless loop, which keeps a core busy for a while after it is ended. */
const SLOW_RUN_MS = 500;

const isClean = ({ entries, notices }: RunResult): boolean =>
  notices.length === 0 && !entries.some(({ level }) => level === "uncaught");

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
  /** The last run was long, or was still going at the next key. Runs then wait for a pause in the typing. */
  #wasSlow = false;

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    private readonly analyser: Analyser,
    private readonly panes: Panes,
  ) {}

  /** Runs the text because the reader asked, and shows the output. */
  run(): void {
    this.panes.show("results");
    this.panes.showOutput("console");
    void this.#run("asked");
  }

  /** Runs the text unless the reader has turned Auto-run off. */
  autoRun(when: "now" | "soon"): void {
    if (!readSetting(AUTO_RUN, true)) return;
    void (when === "now" ? this.#run("automatic") : this.#runSoon());
  }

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

  /** Runs once the edited chain has its types. Errors wait for a pause, since the code may be half typed. */
  async #runSoon(): Promise<void> {
    this.cancel();
    const turn = this.#turns.start();
    await (this.#wasSlow ? pause(TYPING_PAUSE_MS, turn) : this.analyser.typed);
    if (!turn.aborted) await this.#run("automatic", HOLD_MS);
  }

  async #run(cause: "asked" | "automatic", holdMs = 0): Promise<void> {
    const turn = this.#turns.start();
    const stopper = (this.#stopper = new AbortController());
    turn.addEventListener("abort", () => stopper.abort());
    const { signal } = stopper;
    const { text, settings } = this.store.getState();
    let latest: RunResult | undefined;
    let isHeld = holdMs > 0;
    const show = (result = latest): void => {
      latest = result;
      if (result && !isHeld && !turn.aborted) this.store.setState({ run: { text, result } });
    };
    const released = (isHeld ? pause(holdMs, signal) : Promise.resolve()).then(() => {
      isHeld = false;
      show();
    });
    this.store.setState({ isRunning: true, announcement: "" });

    let result: RunResult | undefined;
    try {
      const compiled = await Promise.race([
        this.engine.compile(sourceOf({ text, settings })),
        whenAborted(signal),
      ]);
      if (!compiled) result = emptyRun("stopped");
      else if ("program" in compiled) result = await this.#execute(compiled.program, signal, show);
      // Half-typed code is already marked in the editor, and needs no complaint from a run that nobody asked for.
      else if (cause === "asked") result = refusedRun(compiled);
    } catch (error) {
      if (!turn.aborted) this.notices.show(noticeOfFailure(error, () => void this.#run("asked")));
    }
    latest = undefined;
    if (result && !isClean(result)) await released;
    if (turn.aborted) return;
    this.store.setState((state) => ({
      run: result ? { text, result: withUnchangedShared(state.run?.result, result) } : state.run,
      announcement: result && cause === "asked" ? announce(result) : "",
      isRunning: false,
      runs: state.runs + 1,
    }));
  }

  async #execute(
    program: Program,
    signal: AbortSignal,
    onProgress: (result: RunResult) => void,
  ): Promise<RunResult> {
    const result = await this.engine.run(program, { signal, onProgress });
    if (result.busyMs !== undefined)
      this.#wasSlow = result.status !== "finished" || result.busyMs > SLOW_RUN_MS;
    return result;
  }
}
