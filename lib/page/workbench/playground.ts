import { languageOfExtension, type Settings } from "@/lib/model/source";
import { readSourceFile } from "@/lib/page/files/decode";
import { LINK_FAULT_MESSAGES } from "@/lib/page/share/model";
import { readLink } from "@/lib/page/share/read-link";
import { haveSameSettings, savedSettings } from "@/lib/page/share/saved-settings";
import { shareFragment } from "@/lib/page/share/write-link";
import { store as records } from "@/lib/page/storage/browser-store";
import {
  type Draft,
  isPlaygroundId,
  lastDraft,
  newPlaygroundId,
  playgroundDrafts,
} from "@/lib/page/storage/drafts";
import type { Session } from "./session";
import type { Doc } from "./state";

/** Each tab remembers its own draft, so that a reload does not bring up another tab's. */
const TAB_DRAFT = "chainlens:tab-draft";
/** So does each entry of its history, for Back. */
const ENTRY_DRAFT = "chainlensDraft";

function inTab<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function leaveLink(): void {
  if (location.hash || location.search) history.replaceState(null, "", location.pathname);
}

/** A query outlives a change of the fragment, and would then be taken for the next link's. */
function dropQuery(fragment: string): void {
  // As the page starts, Next has yet to watch the history, and Back would not return to this entry.
  queueMicrotask(() => history.replaceState(null, "", location.pathname + fragment));
}

const docOf = (draft: Draft): Doc => ({
  id: draft.id,
  title: draft.title,
  original: draft.text,
  settings: savedSettings(draft),
});

/** What the playground opens: links, drafts, examples and files. Each gets its own draft, so none replaces another. */
export class Playground {
  constructor(
    private readonly session: Session,
    private readonly welcome: string,
    private readonly isEmbedded: boolean,
  ) {}

  /** Opens what the address names, and goes on following it. Gives the function that stops following. */
  start(): () => void {
    if (!this.#openLink(true)) this.#openLastDraft();
    const { pathname } = location;
    const onNavigate = (): void => {
      if (this.#openLink(false) || location.hash || location.pathname !== pathname) return;
      // Back or Forward has led from a link to the plain address.
      const draftId: string | undefined = history.state?.[ENTRY_DRAFT];
      if (!this.isEmbedded && draftId !== this.session.buffer.draftId) this.#openLastDraft(draftId);
    };
    // Unlike hashchange, this also fires when the link that is already open is opened again.
    addEventListener("popstate", onNavigate);
    const unsubscribe = this.session.store.subscribe((state, before) => {
      const hasChanged = state.text !== before.text || !haveSameSettings(state.settings, before.settings);
      if (hasChanged && state.doc === before.doc) this.#adopt();
    });
    return () => {
      removeEventListener("popstate", onNavigate);
      unsubscribe();
    };
  }

  openNew(title: string, original: string): void {
    this.#open(title, original);
    leaveLink();
    this.#markEntry();
  }

  /** The site's own code is safe to run unasked. */
  openExample(title: string, source: string): void {
    this.openNew(title, source);
    this.session.runner.autoRun("now");
  }

  openDraft(draft: Draft): void {
    this.session.buffer.open(docOf(draft));
    this.#adopt();
  }

  async openFile(file: File): Promise<void> {
    const read = await readSourceFile(file);
    if ("refusal" in read) return this.session.notices.show({ message: read.refusal });
    this.#open(file.name, read.text, {
      language: languageOfExtension(/\.(\w+)$/.exec(file.name)?.[1] ?? ""),
    });
    this.session.buffer.saveNow();
    this.#adopt();
    if (read.note) this.session.notices.show({ message: read.note });
  }

  #open(title: string, original: string, settings: Settings = {}, cursor?: number): void {
    this.session.buffer.open(
      { id: newPlaygroundId(), title, original, settings, isScratch: this.isEmbedded },
      cursor,
    );
  }

  /** The text is now the reader's own: a reload brings it back, and not the link that it began as. */
  #adopt(): void {
    const { draftId } = this.session.buffer;
    if (!draftId) return;
    inTab((storage) => storage.setItem(TAB_DRAFT, draftId));
    leaveLink();
    this.#markEntry();
  }

  #markEntry(): void {
    const { draftId } = this.session.buffer;
    if (history.state?.[ENTRY_DRAFT] !== draftId)
      history.replaceState({ ...history.state, [ENTRY_DRAFT]: draftId }, "");
  }

  #openLink(isFirst: boolean): boolean {
    const link = readLink(location.search + location.hash);
    // Our own form of a link holds its settings, so a reload keeps them.
    if (location.search) dropQuery(link && "code" in link ? shareFragment(link) : location.hash);
    if (!link) return false;
    if ("fault" in link) {
      if (isFirst) this.#openLastDraft();
      else this.session.analyser.analyse();
      this.session.notices.showOnly({ message: LINK_FAULT_MESSAGES[link.fault] });
    } else {
      const { code, at, ...settings } = link;
      this.#open("Shared code", code, settings, at);
    }
    return true;
  }

  #openLastDraft(own = inTab((storage) => storage.getItem(TAB_DRAFT))): void {
    if (this.isEmbedded) return this.#open("Playground", "");
    const drafts = playgroundDrafts(records);
    const draft = drafts.find(({ id }) => id === own) ?? lastDraft(drafts);
    if (draft) {
      this.session.buffer.open(docOf(draft));
      inTab((storage) => storage.setItem(TAB_DRAFT, draft.id));
    } else {
      this.#open("Playground", this.welcome);
      this.session.runner.autoRun("soon");
    }
    this.#markEntry();

    if (records.ids("draft").some((id) => isPlaygroundId(id) && records.isUnreadable("draft", id))) {
      const message =
        "A saved draft could not be read. It is left as it is, nothing is being saved over it, and an export includes it.";
      this.session.notices.show({ message });
    }
  }
}
