import { askCompiler, CompilerRestarted } from "@/lib/page/engine/compiler-client";
import { emptyAnalysis } from "@/lib/model/analysis";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { noticeOfFailure } from "./failures";
import { firstDifference, withPreview } from "./preview";
import { current, notify, type WorkbenchStore } from "./state";

const CURSOR_REST_MS = 120;
/** A check cannot be interrupted, so the whole file waits this long in case another key follows. */
const TYPING_PAUSE_MS = 120;

/** Keeps the analysis in step with the text: one request at a time, always for the newest text. */
export class Analyser {
  #isDue = false;
  #editedAt: number | undefined;
  #endPause: (() => void) | undefined;
  #cursorTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: WorkbenchStore) {}

  /** `before` is the text that an edit replaced. */
  async refresh(before?: string): Promise<void> {
    const { text, isAnalysing } = this.store.getState();
    this.#isDue = true;
    this.#editedAt = before === undefined ? undefined : firstDifference(before, text);
    this.#endPause?.();
    if (isAnalysing) return;

    this.store.setState({ isAnalysing: true });
    while (this.#isDue) {
      this.#isDue = false;
      if (this.#editedAt !== undefined) await this.#preview(this.#editedAt);
      if (!this.#isDue) await this.#analyse(this.store.getState().text);
    }
    this.followCursor();
  }

  /** Types the chains around an edit, which takes much less than checking the file. */
  async #preview(offset: number): Promise<void> {
    const { text, analysis } = this.store.getState();
    if (!analysis) return;
    const chains = await askCompiler(text, (compiler) => compiler.previewChains(text, offset)).catch(
      (error: unknown) => this.#report(error),
    );
    if (!chains?.length || this.#isDue) return;
    const all = withPreview({ text: analysis.text, chains: analysis.result.chains }, { text, chains });
    this.store.setState({ preview: { text, result: { fresh: chains, all } } });
    await new Promise<void>((resolve) => {
      this.#endPause = resolve;
      setTimeout(resolve, TYPING_PAUSE_MS);
    });
  }

  /** Looks for a chain too short to be listed, once the cursor rests, so that typing never waits for it. */
  followCursor(): void {
    clearTimeout(this.#cursorTimer);
    this.#cursorTimer = setTimeout(() => void this.#findCursorChain(), CURSOR_REST_MS);
  }

  async #findCursorChain(): Promise<void> {
    const state = this.store.getState();
    const { text, cursor } = state;
    const analysis = current(state, state.analysis);
    if (state.isAnalysing || !analysis || cursor === undefined || state.editor !== "ready") return;

    const chain = await askCompiler(text, (compiler) => compiler.chainAt(text, cursor)).catch(
      () => undefined,
    );
    const now = this.store.getState();
    if (now.text !== text || now.cursor !== cursor) return;
    const isShort = chain && !analysis.chains.some(({ id }) => id === chain.id);
    if (isShort || now.cursorChain)
      this.store.setState({ cursorChain: isShort ? { text, result: chain } : undefined });
  }

  #report(error: unknown): undefined {
    notify(
      this.store,
      noticeOfFailure(error, () => void this.refresh()),
    );
  }

  async #analyse(text: string, mayRetry = true): Promise<void> {
    let result = emptyAnalysis();
    try {
      result =
        text.length > LIMITS.sourceLength
          ? emptyAnalysis(LIMIT_MESSAGES.sourceLength)
          : await askCompiler(text, (compiler) => compiler.analyse(text));
    } catch (error) {
      this.#report(error);
      // It may have been another request that brought the worker down.
      if (error instanceof CompilerRestarted && mayRetry && !this.#isDue) return this.#analyse(text, false);
    }
    this.store.setState((state) => ({
      // An answer for older text is dropped, and a request for the newer text is already due.
      ...(state.text === text && { analysis: { text, result }, preview: undefined }),
      checks: state.checks + 1,
      isAnalysing: this.#isDue,
    }));
  }
}
