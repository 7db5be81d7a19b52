import { askCompiler } from "@/lib/page/engine/compiler-client";
import { judge } from "@/lib/host/judge";
import type { Verdict } from "@/lib/model/verdict";
import { runInFrame } from "@/lib/page/engine/run-in-frame";
import { markSolved } from "@/lib/page/storage/browser-store";
import { noticeOfFailure } from "./failures";
import { notify, type WorkbenchStore } from "./state";

export function summarise({ passed, results }: Verdict): string {
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  if (passed) return `Solved. All ${results.length} checks pass.`;
  return `Not yet. ${failed} of ${results.length} checks ${failed === 1 ? "fails" : "fail"}.`;
}

/** Checks an answer to the open exercise. */
export class Examiner {
  #active: AbortController | undefined;

  constructor(private readonly store: WorkbenchStore) {}

  cancel(): void {
    if (!this.#active) return;
    this.#active.abort();
    this.#active = undefined;
    this.store.setState({ isJudging: false });
  }

  async check(): Promise<void> {
    const { text, doc } = this.store.getState();
    if (!doc.exercise) return;
    const { checks, slug } = doc.exercise;
    this.cancel();
    const controller = (this.#active = new AbortController());
    const { signal } = controller;
    this.store.setState({ isJudging: true, verdict: undefined, announcement: "" });
    try {
      const prepared = await askCompiler(text, (compiler) => compiler.prepareChecks(text, checks));
      const result = await judge(prepared, (program) => runInFrame(program, { signal }));
      if (signal.aborted) return;
      if (result.passed) markSolved(slug);
      this.store.setState({ verdict: { text, result }, announcement: summarise(result) });
    } catch (error) {
      if (!signal.aborted)
        notify(
          this.store,
          noticeOfFailure(error, () => void this.check()),
        );
    }
    if (!signal.aborted) this.cancel();
  }
}
