import { createStore } from "zustand/vanilla";
import { readSetting, store as records } from "@/lib/page/storage/browser-store";
import { DraftHandle, shelve } from "@/lib/page/storage/drafts";
import { haveSameSettings, savedSettings } from "@/lib/page/share/saved-settings";
import { applyEdits, type TextEdit } from "@/lib/model/text";
import type { Offer } from "@/lib/model/analysis";
import type { OptionName } from "@/lib/model/options";
import { type Language, LANGUAGES, type Settings } from "@/lib/model/source";
import type { Member } from "@/lib/model/chain";
import type { StepAddress } from "@/lib/model/locate";
import type { Engine } from "@/lib/page/engine/engine";
import { Analyser } from "./analyser";
import { Examiner } from "./examiner";
import { Formatter } from "./formatter";
import { withOption } from "./option-switches";
import { Runner } from "./runner";
import {
  current,
  type Doc,
  isEdited,
  type Notice,
  notify,
  type ReadonlyStore,
  settledAnalysis,
  sourceOf,
  type View,
  type WorkbenchState,
  type WorkbenchStore,
} from "./state";

export const AUTO_RUN = "auto-run";

/** The build's results stand in until the compiler has loaded, and for as long as the text is the original. */
function stateOf(doc: Doc, text: string): Pick<WorkbenchState, "doc" | "text" | "analysis" | "run"> {
  const prebuilt = text === doc.original ? doc.prebuilt : undefined;
  return {
    doc,
    text,
    analysis: prebuilt && { text, result: prebuilt.analysis },
    run: prebuilt?.run && !doc.awaitsPrediction ? { text, result: prebuilt.run } : undefined,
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
  readonly #formatter: Formatter;
  #draft: DraftHandle | undefined;
  /** The last change was the reader's choice of a language. */
  #hasChosenLanguage = false;

  constructor(doc: Doc, view: View, engine: Engine) {
    this.#store = createStore<WorkbenchState>(() => ({
      ...stateOf(doc, doc.original),
      settings: doc.settings,
      openings: 0,
      editor: "unwanted",
      isAnalysing: false,
      isRunning: false,
      isJudging: false,
      checks: 0,
      runs: 0,
      focusRequests: 0,
      notices: [],
      dismissedOffers: [],
      view,
      output: "console",
      announcement: "",
    }));
    const { getState, getInitialState, subscribe } = this.#store;
    this.store = { getState, getInitialState, subscribe };
    this.#engine = engine;
    this.#analyser = new Analyser(this.#store, engine, (language) => this.#adoptLanguage(language));
    this.#formatter = new Formatter(this.store, engine);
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
    this.#hasChosenLanguage = false;
    const work = this.#draft?.work;
    this.#store.setState(({ openings }) => ({
      ...stateOf(doc, work?.text ?? doc.original),
      settings: doc.settings && (work ? savedSettings(work) : doc.settings),
      openings: openings + 1,
      cursor,
      cursorChain: undefined,
      preview: undefined,
      verdict: undefined,
      notices: [],
      dismissedOffers: [],
    }));
    if (!doc.isScratch && records.isUnreadable("draft", doc.id)) {
      this.notify({
        message:
          "Your saved edits to this code could not be read. They are left as they are, and new edits to it are not being saved.",
      });
    }
    this.analyse();
  }

  /** The reader has made their prediction, so the build's run can be shown. */
  reveal(id: string): void {
    const { doc, text, run } = this.#store.getState();
    if (doc.id !== id) return;
    const revealed = { ...doc, awaitsPrediction: false };
    this.#store.setState({ doc: revealed, run: run ?? stateOf(revealed, text).run });
  }

  /** The file has been saved. The text follows it, unless the reader has edited it here. */
  rebase(original: string): void {
    const { doc, text } = this.#store.getState();
    this.#store.setState({ doc: { ...doc, original } });
    if (text === doc.original || text === original) this.#change({ text: original });
  }

  edit(text: string): void {
    this.#change({ text });
  }

  setLanguage(language: Language): void {
    const { settings } = this.#store.getState();
    if (settings) this.#change({ settings: { ...settings, language } });
  }

  setOption(name: OptionName, value: boolean): void {
    const { settings, text } = this.#store.getState();
    if (settings)
      this.#change({
        settings: { ...settings, options: withOption(settings.options ?? {}, name, value, text) },
      });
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
    void (when === "now" ? this.#runner.run("automatic") : this.#runner.runSoon(this.#analyser.typed));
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
    const { analysis, settings } = this.#store.getState();
    const text = analysis?.text ?? "";
    return this.#engine.ask(text, (compiler) =>
      compiler.membersAfter(sourceOf({ text, settings }), chain, step),
    );
  }

  /** An edit that the reader did not type. It can be undone, and the work that it replaces joins the drafts. */
  replace(text: string, message: string, settings = this.#store.getState().settings): void {
    const before = this.#store.getState();
    const { doc } = before;
    if (text === before.text && haveSameSettings(settings, before.settings)) return this.analyse();
    if (before.text !== doc.original && !doc.isScratch)
      shelve(records, {
        title: doc.title,
        text: before.text,
        savedAt: Date.now(),
        ...savedSettings(before.settings),
      });
    this.#change({ text, settings });
    const undo = (): void => this.#change({ text: before.text, settings: before.settings });
    this.notify({ message, tone: "info", action: { label: "Undo", perform: undo } });
  }

  reset(): void {
    const { original, settings } = this.#store.getState().doc;
    this.replace(original, "The code is back as it began.", settings);
  }

  applyFix(index: number, list: "pitfalls" | "problems" = "pitfalls"): void {
    const state = this.#store.getState();
    const fix = current(state, state.analysis)?.[list][index]?.fix;
    if (fix) this.#applyEdits(fix.edits);
  }

  acceptOffer(offer: Offer): void {
    if (!settledAnalysis(this.#store.getState())?.offers.includes(offer)) return;
    if ("language" in offer) this.setLanguage(offer.language);
    else this.#applyEdits(offer.edits);
  }

  dismissOffer({ label }: Offer): void {
    this.#store.setState(({ dismissedOffers }) => ({ dismissedOffers: [...dismissedOffers, label] }));
  }

  /** Gives whether the code is now formatted, or nothing if a change overtook it. */
  async format(): Promise<boolean | undefined> {
    const result = await this.#formatter.format(() => void this.format());
    if (!result) return undefined;
    if ("message" in result) this.notify(result);
    else this.#change(result);
    return "text" in result;
  }

  /** Every edit is saved anyway. This is for the habit, and says what is true. */
  async formatAndSave(): Promise<void> {
    this.saveNow();
    const isFormatted = await this.format();
    if (isFormatted === undefined) return;
    const sentences = isFormatted ? ["The code is formatted."] : [];
    if (!this.#draft) sentences.push("Nothing is saved here. Open it in Chainlens to keep it.");
    // A fault of the storage has a notice of its own.
    else if (!records.fault) sentences.push("Your work is saved in this browser.");
    if (sentences.length > 0) this.notify({ message: sentences.join(" "), tone: "info" });
  }

  saveNow(): void {
    const { text, settings } = this.#store.getState();
    this.#save(text, settings);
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

  /** Completions, hovers and the like arrive after the editor itself. */
  editorHasTools(): void {
    this.#store.setState({ hasEditorTools: true });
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
    this.#formatter.cancel();
  }

  /** Every change of the reader's goes through here. */
  #change(change: Partial<Pick<WorkbenchState, "text" | "settings" | "cursor">>): void {
    const before = this.#store.getState();
    const { text = before.text, settings = before.settings, cursor = before.cursor } = change;
    const keepsSettings = haveSameSettings(settings, before.settings);
    if (text === before.text && keepsSettings) return;
    this.#runner.cancel();
    this.#examiner.cancel();
    this.#formatter.cancel();
    this.#hasChosenLanguage = text === before.text && settings?.language !== before.settings?.language;
    this.#save(text, settings);
    this.#store.setState({
      text,
      // The code is the reader's own now, so the options that its link asked for in vain no longer matter.
      settings: settings?.ignored ? savedSettings(settings) : settings,
      cursor,
      notices: [],
      ...(!keepsSettings && { run: undefined, preview: undefined, cursorChain: undefined }),
    });
    this.#analyser.refresh(keepsSettings ? before.text : undefined);
    this.autoRun("soon");
  }

  #save(text: string, settings: Settings | undefined): void {
    const { doc } = this.#store.getState();
    if (text === doc.original && (doc.prebuilt || doc.isFile)) this.#draft?.discard();
    else this.#draft?.save(text, settings);
  }

  /** The cursor stays with the code that it was in. */
  #applyEdits(edits: TextEdit[]): void {
    const { text, cursor } = this.#store.getState();
    const growth = edits
      .filter(({ end }) => end <= (cursor ?? 0))
      .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    this.#change({
      text: applyEdits(text, edits),
      cursor: cursor === undefined ? undefined : cursor + growth,
    });
  }

  /** The analysis is of this language already, and a link that was only opened is still unedited. */
  #adoptLanguage(language: Language): void {
    const state = this.#store.getState();
    if (!state.settings) return;
    const settings = { ...state.settings, language };
    if (this.#draft?.work) this.#save(state.text, settings);
    this.#store.setState({ settings, doc: isEdited(state) ? state.doc : { ...state.doc, settings } });
    if (this.#hasChosenLanguage)
      this.notify({
        message: `This code parses only as ${LANGUAGES[language]}, so it is read as that.`,
        tone: "info",
      });
  }
}
