import { applyEdits, type TextEdit } from "@/lib/model/text";
import type { OptionName, Options } from "@/lib/model/options";
import { type Language, LANGUAGES, type Settings } from "@/lib/model/source";
import { haveSameSettings, savedSettings } from "@/lib/page/share/saved-settings";
import { store as records } from "@/lib/page/storage/browser-store";
import { DraftHandle, shelve } from "@/lib/page/storage/drafts";
import type { Analyser } from "./analyser";
import type { Notices } from "./notices";
import { withOption } from "./option-switches";
import type { Runner } from "./runner";
import { type Doc, isEdited, openedState, type WorkbenchState, type WorkbenchStore } from "./state";

/** The open document: its text, its settings and its draft. Each change is saved, analysed and run. */
export class TextBuffer {
  #draft: DraftHandle | undefined;
  /** The last change was the reader's choice of a language. */
  #hasChosenLanguage = false;

  constructor(
    private readonly store: WorkbenchStore,
    private readonly notices: Notices,
    private readonly analyser: Analyser,
    private readonly runner: Runner,
    /** Cancels the work that a change makes out of date, apart from the analysis. */
    private readonly cancelWork: () => void,
  ) {}

  /** The draft that edits go to. It changes when another tab has written to the same one. */
  get draftId(): string | undefined {
    return this.#draft?.id;
  }

  /** Opens a document, with the reader's draft of it if there is one. Opening never runs code. */
  open(doc: Doc, cursor = doc.cursor): void {
    this.analyser.cancel();
    this.cancelWork();
    this.#draft = doc.isScratch ? undefined : new DraftHandle(records, doc.id, doc.title);
    this.#hasChosenLanguage = false;
    const work = this.#draft?.work;
    this.notices.clear();
    this.store.setState(({ openings }) => ({
      ...openedState(doc, work?.text ?? doc.original),
      // A file's options are its project's, which may have changed since the draft was saved.
      settings:
        doc.settings && (work ? { ...savedSettings(work), ...(doc.isFile && doc.settings) } : doc.settings),
      openings: openings + 1,
      cursor,
      figureLines: undefined,
      cursorChain: undefined,
      preview: undefined,
      verdict: undefined,
      dismissedOffers: [],
    }));
    if (!doc.isScratch && records.isUnreadable("draft", doc.id)) {
      this.notices.show({
        message:
          "Your saved edits to this code could not be read. They are left as they are, and new edits to it are not being saved.",
      });
    }
    this.analyser.analyse();
  }

  /** Opens the draft that an import has brought for this document, unless the reader has edited it here. */
  showImported(): void {
    const { doc } = this.store.getState();
    if (this.#draft && !this.#draft.work && records.read("draft", doc.id)) this.open(doc);
  }

  /** The reader has made their prediction, so the build's run can be shown. */
  reveal(id: string): void {
    const { doc, text, run } = this.store.getState();
    if (doc.id !== id || !doc.awaitsPrediction) return;
    const revealed = { ...doc, awaitsPrediction: false };
    this.store.setState({ doc: revealed, run: run ?? openedState(revealed, text).run });
  }

  /** The file or its config has been saved. The text follows the file, unless the reader has edited it here. */
  rebase(saved: Pick<Doc, "original" | "patchBase" | "config">, options: Options): void {
    const { doc, text, settings } = this.store.getState();
    this.store.setState({ doc: { ...doc, ...saved, settings: { ...doc.settings, options } } });
    if (text === saved.original) this.#draft?.discardOwn();
    this.#change(
      { text: text === doc.original ? saved.original : text, settings: { ...settings, options } },
      false,
    );
  }

  edit(text: string, cursor?: number): void {
    this.#change({ text, cursor });
  }

  /** The cursor stays with the code that it was in. */
  applyEdits(edits: TextEdit[]): void {
    const { text, cursor } = this.store.getState();
    const growth = edits
      .filter(({ end }) => end <= (cursor ?? 0))
      .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    this.#change({
      text: applyEdits(text, edits),
      cursor: cursor === undefined ? undefined : cursor + growth,
    });
  }

  setLanguage(language: Language): void {
    const { settings } = this.store.getState();
    if (settings) this.#change({ settings: { ...settings, language } });
  }

  setOption(name: OptionName, value: boolean): void {
    const { settings, text } = this.store.getState();
    if (settings)
      this.#change({
        settings: { ...settings, options: withOption(settings.options ?? {}, name, value, text) },
      });
  }

  /** Takes the language that the compiler detected. This is not an edit, and needs no new analysis. */
  adoptLanguage(language: Language): void {
    const state = this.store.getState();
    if (!state.settings) return;
    const settings = { ...state.settings, language };
    if (this.#draft?.work) this.#save(state.text, settings);
    this.store.setState({ settings, doc: isEdited(state) ? state.doc : { ...state.doc, settings } });
    if (this.#hasChosenLanguage)
      this.notices.show({
        message: `This code parses only as ${LANGUAGES[language]}, so it is read as that.`,
        tone: "info",
      });
  }

  /** An edit that the reader did not type. It can be undone, and the edited text that it replaces is kept as a draft. */
  replace(text: string, message: string, settings = this.store.getState().settings): void {
    const before = this.store.getState();
    const { doc } = before;
    if (text === before.text && haveSameSettings(settings, before.settings)) return this.analyser.analyse();
    if (before.text !== doc.original && !doc.isScratch)
      shelve(
        records,
        { title: doc.title, text: before.text, savedAt: Date.now(), ...savedSettings(before.settings) },
        doc.id,
      );
    this.#change({ text, settings });
    // A file's options may change on disk in the meantime.
    const undo = (): void =>
      this.#change({ text: before.text, ...(!doc.isFile && { settings: before.settings }) });
    this.notices.show({ message, tone: "info", action: { label: "Undo", perform: undo } });
  }

  reset(): void {
    const { original, settings } = this.store.getState().doc;
    this.replace(original, "The code is back as it began.", settings);
  }

  saveNow(): void {
    const { text, settings } = this.store.getState();
    this.#save(text, settings);
  }

  /** Every change goes through here. Only the reader's own are saved. */
  #change(change: Partial<Pick<WorkbenchState, "text" | "settings" | "cursor">>, isReaders = true): void {
    const before = this.store.getState();
    const { text = before.text, settings = before.settings, cursor = before.cursor } = change;
    const keepsSettings = haveSameSettings(settings, before.settings);
    if (text === before.text && keepsSettings) return;
    this.cancelWork();
    this.#hasChosenLanguage = text === before.text && settings?.language !== before.settings?.language;
    if (isReaders) this.#save(text, settings);
    this.notices.clear();
    this.store.setState({
      text,
      // Once the code is edited, stop listing the options of its share link that are not supported.
      settings: settings?.ignored ? savedSettings(settings) : settings,
      cursor,
      ...(before.view === "lesson" && { view: "code" }),
      ...(!keepsSettings && { run: undefined, preview: undefined, cursorChain: undefined }),
    });
    this.analyser.refresh(keepsSettings ? before.text : undefined);
    this.runner.autoRun("soon");
  }

  #save(text: string, settings: Settings | undefined): void {
    const { doc } = this.store.getState();
    if (text === doc.original && (doc.prebuilt || doc.isFile)) this.#draft?.discard();
    else this.#draft?.save(text, settings);
  }
}
