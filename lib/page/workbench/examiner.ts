import { judge } from "@/lib/host/judge";
import type { Verdict } from "@/lib/model/verdict";
import type { Engine } from "@/lib/page/engine/engine";
import { markSolved } from "@/lib/page/storage/browser-store";
import { noticeOfFailure } from "./failures";
import type { Notices } from "./notices";
import type { Panes } from "./panes";
import type { WorkbenchStore } from "./state";
import { Turns } from "./turns";

export function summarise({ passed, results }: Verdict): string {
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  if (passed) return `Solved. All ${results.length} checks pass.`;
  return `Not yet. ${failed} of ${results.length} checks ${failed === 1 ? "fails" : "fail"}.`;
}

/** Checks an answer to the open exercise. */
export class Examiner {
  readonly #turns = new Turns();

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    private readonly panes: Panes,
  ) {}

  cancel(): void {
    this.#turns.cancel();
    if (this.store.getState().isJudging) this.store.setState({ isJudging: false });
  }

  checkAnswer(): void {
    this.panes.show("results");
    void this.#check();
  }

  async #check(): Promise<void> {
    const { text, doc } = this.store.getState();
    if (!doc.exercise) return;
    const { checks, slug } = doc.exercise;
    const signal = this.#turns.start();
    this.store.setState({ isJudging: true, isOnVerdict: true, verdict: undefined, announcement: "" });
    try {
      const prepared = await this.engine.ask(text, (compiler) => compiler.prepareChecks(text, checks));
      const result = await judge(prepared, (program) => this.engine.run(program, { signal }));
      if (signal.aborted) return;
      if (result.passed) markSolved(slug);
      this.store.setState({ verdict: { text, result }, announcement: summarise(result) });
    } catch (error) {
      if (!signal.aborted) this.notices.show(noticeOfFailure(error, () => void this.#check()));
    }
    if (!signal.aborted) this.cancel();
  }
}
