import { type Analysis, emptyAnalysis } from "@/lib/model/analysis";
import type { Chain, Member } from "@/lib/model/chain";
import type { TypeExplanation } from "@/lib/model/explanation";
import type { StepAddress } from "@/lib/model/locate";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { type Language, type Source, textOf } from "@/lib/model/source";
import { firstDifference } from "@/lib/model/text";
import { CompilerRestarted, type Engine } from "@/lib/page/engine/engine";
import { noticeOfFailure } from "./failures";
import { problemsAfterEdit, startsAfterEdit, withPreview } from "./preview";
import type { Notices } from "./notices";
import { current, sourceOf, type WorkbenchStore } from "./state";
import { pause, Turns } from "./turns";

const CURSOR_REST_MS = 120;
/** A check cannot be interrupted, so the whole file waits this long in case another key follows. */
const TYPING_PAUSE_MS = 120;
/** It also lets a run go first, unless that takes longer than this. Side by side, each would slow the other. */
const RUN_FIRST_MS = 600;
const EXPLAIN_PAUSE_MS = 500;

/** Asks the compiler about the text. One analysis is made at a time, always of the newest text. */
export class Analyser {
  readonly #turns = new Turns();
  readonly #cursorTurns = new Turns();
  /** The worker cannot drop a request, so the next one waits here, where it can still be cancelled. */
  #lastTurn: Promise<void> = Promise.resolve();
  #editedAt = -Infinity;

  /** Settles when the chains at the last edit have their types, which go before all other work. */
  typed: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    /** Called when the text was read as another language than was asked for. */
    private readonly onLanguage: (language: Language) => void,
  ) {}

  cancel(): void {
    this.#turns.cancel();
    this.#cursorTurns.cancel();
    this.store.setState({ isAnalysing: false });
  }

  /** Does nothing while the build's analysis is enough, so that reading a lesson does not fetch the compiler. */
  analyse(): void {
    const { editor, view, analysis } = this.store.getState();
    if (editor !== "unwanted" || (view !== "lesson" && !analysis)) this.refresh();
  }

  /** What can follow a step of the analysis on show. */
  membersAfter({ chain, step }: StepAddress): Promise<Member[] | undefined> {
    const { analysis, settings } = this.store.getState();
    const text = analysis?.text ?? "";
    return this.engine.ask(text, (compiler) =>
      compiler.membersAfter(sourceOf({ text, settings }), chain, step),
    );
  }

  /** Why a step of the current text has its type. It waits for a pause in typing, so that no key waits for it. */
  async explain(address: StepAddress, signal: AbortSignal): Promise<TypeExplanation | undefined> {
    const wait = this.#editedAt + EXPLAIN_PAUSE_MS - performance.now();
    if (wait > 0 && !(await pause(wait, signal))) return undefined;
    const state = this.store.getState();
    return this.engine.ask(state.text, (compiler) => compiler.explain(sourceOf(state), address));
  }

  /** Analyses the text now. `before` is the text that an edit replaced. */
  refresh(before?: string): void {
    const signal = this.#turns.start();
    const { text, settings, doc, analysis, cursor } = this.store.getState();
    const source = sourceOf({ text, settings });
    this.store.setState({ isAnalysing: true });
    if (before !== undefined) this.#editedAt = performance.now();
    let wasPreviewed = false;
    this.typed = this.#lastTurn.then(async () => {
      if (signal.aborted) return;
      if (doc.isFile && !analysis) await this.#previewOpening(source, cursor ?? 0, signal);
      else if (before !== undefined)
        wasPreviewed = await this.#preview(source, firstDifference(before, text), signal);
    });
    this.#lastTurn = this.typed.then(async () => {
      if (wasPreviewed) await this.#waitForCalm(signal);
      const result = signal.aborted ? undefined : await this.#analyse(source, signal);
      if (!result || signal.aborted) return;
      if (result.language) this.onLanguage(result.language);
      this.store.setState(({ checks }) => ({
        analysis: { text, result },
        preview: undefined,
        checks: checks + 1,
        isAnalysing: false,
      }));
      void this.followCursor();
    });
  }

  /** Looks for a chain too short to be listed, once the cursor rests, so that typing never waits for it. */
  async followCursor(): Promise<void> {
    const signal = this.#cursorTurns.start();
    if (!(await pause(CURSOR_REST_MS, signal))) return;
    const state = this.store.getState();
    const { text, cursor } = state;
    const analysis = current(state, state.analysis);
    if (state.isAnalysing || !analysis || cursor === undefined || state.editor !== "ready") return;

    const chain = await this.engine
      .ask(text, (compiler) => compiler.chainAt(sourceOf(state), cursor))
      .catch(() => undefined);
    const now = this.store.getState();
    if (signal.aborted || now.text !== text) return;
    // A stage such as `map(…)` has its row already.
    const isShown = ({ id, steps }: Chain): boolean =>
      id === chain?.id ||
      steps.some(({ stages }) =>
        stages.some(({ start, end }) => start === chain?.start && end === chain.end),
      );
    const isShort = chain && !analysis.chains.some(isShown);
    if (isShort || now.cursorChain)
      this.store.setState({ cursorChain: isShort ? { text, result: chain } : undefined });
  }

  /** Checks the chains and the statement at an edit, which takes much less than checking the file. Gives whether it did. */
  async #preview(source: Source, offset: number, signal: AbortSignal): Promise<boolean> {
    const text = textOf(source);
    const { analysis } = this.store.getState();
    if (!analysis) return false;
    const analysed = { text: analysis.text, chains: analysis.result.chains };
    const {
      chains = [],
      chainCount,
      statement,
    } = (await this.engine
      .ask(text, (compiler) => compiler.previewChains(source, offset, startsAfterEdit(analysed, text)))
      .catch((error: unknown) => this.#report(error))) ?? {};
    if (chains.length === 0 || signal.aborted) return false;
    const all = withPreview(analysed, { text, chains });
    const hasSameIds =
      chainCount === analysis.result.chainCount &&
      chains.every(({ id, start }) => all.some((chain) => chain.id === id && chain.start === start));
    const problems = problemsAfterEdit({ ...analysed, problems: analysis.result.problems }, text, statement);
    this.store.setState({ preview: { text, result: { fresh: chains, all, hasSameIds, problems } } });
    return true;
  }

  /** The first check of a project's file can take seconds, so the chains at the cursor get their types before it. */
  async #previewOpening(source: Source, offset: number, signal: AbortSignal): Promise<void> {
    const text = textOf(source);
    // The analysis fails in the same way, and reports it.
    const found = await this.engine
      .ask(text, (compiler) => compiler.previewChains(source, offset))
      .catch(() => undefined);
    if (!found || signal.aborted) return;
    const { chains } = found;
    this.store.setState({
      preview: { text, result: { fresh: chains, all: chains, hasSameIds: true, problems: [] } },
    });
  }

  async #waitForCalm(signal: AbortSignal): Promise<void> {
    let unsubscribe = (): void => {};
    const runEnded = new Promise((resolve) => {
      unsubscribe = this.store.subscribe(
        (now, before) => before.isRunning && !now.isRunning && resolve(undefined),
      );
    });
    await pause(0, signal);
    if (this.store.getState().isRunning) await Promise.race([runEnded, pause(RUN_FIRST_MS, signal)]);
    unsubscribe();
    await pause(TYPING_PAUSE_MS, signal);
  }

  async #analyse(source: Source, signal: AbortSignal, mayRetry = true): Promise<Analysis> {
    const text = textOf(source);
    if (text.length > LIMITS.sourceLength) return emptyAnalysis(LIMIT_MESSAGES.sourceLength);
    try {
      return await this.engine.ask(text, (compiler) => compiler.analyse(source));
    } catch (error) {
      this.#report(error);
      // It may have been another request that brought the worker down.
      const isWorthRetrying = error instanceof CompilerRestarted && mayRetry && !signal.aborted;
      return isWorthRetrying ? this.#analyse(source, signal, false) : emptyAnalysis();
    }
  }

  #report(error: unknown): undefined {
    this.notices.show(noticeOfFailure(error, () => this.refresh()));
  }
}
