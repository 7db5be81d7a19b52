import { askCompiler, CompilerRestarted } from "@/lib/compiler/client";
import { emptyAnalysis } from "@/lib/compiler/model";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/limits";
import { noticeOfFailure } from "./failures";
import { current, notify, type WorkbenchStore } from "./state";

/** Keeps the analysis in step with the text: one request at a time, always for the newest text. */
export class Analyser {
  #isDue = false;
  #isFollowingCursor = false;

  constructor(private readonly store: WorkbenchStore) {}

  async refresh(): Promise<void> {
    this.#isDue = true;
    if (this.store.getState().isAnalysing) return;
    this.store.setState({ isAnalysing: true });
    while (this.#isDue) {
      this.#isDue = false;
      await this.#analyse(this.store.getState().text);
    }
    void this.followCursor();
  }

  /** Finds the chain at the cursor, in case it is too short to be listed. */
  async followCursor(): Promise<void> {
    const state = this.store.getState();
    const { text, cursor } = state;
    const analysis = current(state, state.analysis);
    if (this.#isFollowingCursor || state.isAnalysing || !analysis || cursor === undefined) return;
    if (state.editor !== "ready" || text.length > LIMITS.sourceLength) return;

    this.#isFollowingCursor = true;
    const chain = await askCompiler(text, (compiler) => compiler.chainAt(text, cursor)).catch(() => undefined);
    this.#isFollowingCursor = false;
    const now = this.store.getState();
    if (now.text !== text || now.cursor !== cursor) return this.followCursor();
    const isShort = chain && !analysis.chains.some(({ id }) => id === chain.id);
    if (isShort || now.cursorChain) this.store.setState({ cursorChain: isShort ? { text, result: chain } : undefined });
  }

  async #analyse(text: string, mayRetry = true): Promise<void> {
    let result = emptyAnalysis();
    try {
      result =
        text.length > LIMITS.sourceLength
          ? emptyAnalysis(LIMIT_MESSAGES.sourceLength)
          : await askCompiler(text, (compiler) => compiler.analyse(text));
    } catch (error) {
      notify(this.store, noticeOfFailure(error, () => void this.refresh()));
      // It may have been another request that brought the worker down.
      if (error instanceof CompilerRestarted && mayRetry && !this.#isDue) return this.#analyse(text, false);
    }
    this.store.setState((state) => ({
      // An answer for older text is dropped, and a request for the newer text is already due.
      ...(state.text === text && { analysis: { text, result } }),
      checks: state.checks + 1,
      isAnalysing: this.#isDue,
    }));
  }
}
