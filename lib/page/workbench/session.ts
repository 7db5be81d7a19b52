import { createStore } from "zustand/vanilla";
import { readSetting, store as records } from "@/lib/page/storage/browser-store";
import { DraftHandle, shelve } from "@/lib/page/storage/drafts";
import { applyEdits } from "@/lib/model/text";
import type { Member } from "@/lib/model/chain";
import type { StepAddress } from "@/lib/model/locate";
import type { Engine } from "@/lib/page/engine/engine";
import { Analyser } from "./analyser";
import { Examiner } from "./examiner";
import { Runner } from "./runner";
import {
  current,
  type Doc,
  type Notice,
  notify,
  type ReadonlyStore,
  type View,
  type WorkbenchState,
  type WorkbenchStore,
} from "./state";

export const AUTO_RUN = "auto-run";

/** The build's results stand in until the compiler has loaded, and for as long as the text is the original. */
function stateOf(doc: Doc, text: string): Pick<WorkbenchState, "doc" | "text" | "analysis" | "run"> {
  const specimen = text === doc.original ? doc.specimen : undefined;
  return {
    doc,
    text,
    analysis: specimen && { text, result: specimen.analysis },
    run: specimen?.run && { text, result: specimen.run },
  };
}

/** One workbench: its text, and all that follows from the text. It knows nothing of React or Monaco. */
export class Session {
  /** For reading and subscribing. Only the actions below write to it. */
  readonly store: ReadonlyStore;
  readonly #store: WorkbenchStore;
  readonly #engine: Engine;
  readonly #runner: Runner;
  readonly #examiner: Examiner;
  readonly #analyser: Analyser;
  #draft: DraftHandle | undefined;

  constructor(doc: Doc, view: View, engine: Engine) {
    this.#store = createStore<WorkbenchState>(() => ({
      ...stateOf(doc, doc.original),
      openings: 0,
      editor: "unwanted",
      isAnalysing: false,
      isRunning: false,
      isJudging: false,
      checks: 0,
      runs: 0,
      focusRequests: 0,
      notices: [],
      view,
      output: "console",
      announcement: "",
    }));
    const { getState, getInitialState, subscribe } = this.#store;
    this.store = { getState, getInitialState, subscribe };
    this.#engine = engine;
    this.#analyser = new Analyser(this.#store, engine);
    this.#runner = new Runner(this.#store, engine);
    this.#examiner = new Examiner(this.#store, engine);
  }

  /** The draft that edits go to. It changes when another tab has written to the same one. */
  get draftId(): string | undefined {
    return this.#draft?.id;
  }

  /** Opens a document, with the reader's draft of it if there is one. Opening never runs code. */
  open(doc: Doc, cursor?: number): void {
    this.halt();
    this.#draft = doc.isScratch ? undefined : new DraftHandle(records, doc.id, doc.title);
    this.#store.setState(({ openings }) => ({
      ...stateOf(doc, this.#draft?.text ?? doc.original),
      openings: openings + 1,
      cursor,
      cursorChain: undefined,
      preview: undefined,
      verdict: undefined,
      notices: [],
    }));
    if (!doc.isScratch && records.isUnreadable("draft", doc.id)) {
      this.notify({
        message:
          "Your saved edits to this code could not be read. They are left as they are, and new edits to it are not being saved.",
      });
    }
    this.analyse();
  }

  edit(text: string): void {
    const { doc, text: before } = this.#store.getState();
    if (text === before) return;
    this.#runner.cancel();
    this.#examiner.cancel();
    if (text === doc.original && doc.specimen) this.#draft?.discard();
    else this.#draft?.save(text);
    this.#store.setState({ text, notices: [] });
    this.#analyser.refresh(before);
    this.autoRun("soon");
  }

  /** Runs the text because the reader asked, and shows the output. */
  run(): void {
    this.show("results");
    this.showOutput("console");
    void this.#runner.run("asked");
  }

  /** Runs the text unless the reader has turned Auto-run off. */
  autoRun(when: "now" | "soon"): void {
    if (!readSetting(AUTO_RUN, true)) return;
    void (when === "now" ? this.#runner.run("automatic") : this.#runner.runSoon());
  }

  stop(): void {
    this.#runner.stop();
  }

  checkAnswer(): void {
    this.show("results");
    void this.#examiner.check();
  }

  /** What can follow a step of the analysis on show. */
  membersAfter({ chain, step }: StepAddress): Promise<Member[] | undefined> {
    const text = this.#store.getState().analysis?.text ?? "";
    return this.#engine.ask(text, (compiler) => compiler.membersAfter(text, chain, step));
  }

  /** An edit that the reader did not type. It can be undone, and the work that it replaces joins the drafts. */
  replace(text: string, message: string): void {
    const { doc, text: before } = this.#store.getState();
    if (text === before) return this.analyse();
    if (before !== doc.original && !doc.isScratch)
      shelve(records, { title: doc.title, text: before, savedAt: Date.now() });
    this.edit(text);
    this.notify({ message, tone: "info", action: { label: "Undo", perform: () => this.edit(before) } });
  }

  applyFix(pitfall: number): void {
    const state = this.#store.getState();
    const fix = current(state, state.analysis)?.pitfalls[pitfall]?.fix;
    if (fix) this.edit(applyEdits(state.text, fix.edits));
  }

  saveNow(): void {
    this.#draft?.save(this.#store.getState().text);
  }

  moveCursor(cursor: number): void {
    this.#store.setState({ cursor });
    void this.#analyser.followCursor();
  }

  /** Takes the reader to a place in the code. */
  jumpTo(cursor: number): void {
    this.show("code");
    this.moveCursor(cursor);
    this.#store.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
  }

  show(view: View): void {
    this.#store.setState({ view });
    if (view === "code") this.wantEditor();
    else if (!this.#store.getState().analysis) this.analyse();
  }

  showOutput(output: WorkbenchState["output"]): void {
    this.#store.setState({ output });
  }

  editorIsReady(): void {
    this.#store.setState({ editor: "ready" });
  }

  wantEditor(): void {
    if (this.#store.getState().editor !== "unwanted") return;
    this.#store.setState({ editor: "loading" });
    if (!this.#store.getState().isAnalysing) this.analyse();
  }

  /** The compiler is not fetched for a reader who has not asked for the editor. */
  analyse(): void {
    const { editor, view, analysis } = this.#store.getState();
    if (editor !== "unwanted" || (view !== "lesson" && !analysis)) this.#analyser.refresh();
  }

  notify(notice: Notice): void {
    notify(this.#store, notice);
  }

  /** Shows this notice in place of all others. */
  notifyOnly(notice: Notice): void {
    this.#store.setState({ notices: [notice] });
  }

  dismiss(notice: Notice): void {
    this.#store.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
  }

  /** Cancels all work in progress. */
  halt(): void {
    this.#analyser.cancel();
    this.#runner.cancel();
    this.#examiner.cancel();
  }
}
