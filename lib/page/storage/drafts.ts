import type { Settings } from "@/lib/model/source";
import { haveSameSettings, savedSettings } from "@/lib/page/share/saved-settings";
import type { RecordStore } from "./record-store";
import type { RecordOf } from "./records";

export type Draft = RecordOf<"draft"> & { id: string };

type Work = Pick<Draft, "text" | "language" | "options">;

export const isSameWork = (one: Work, other: Work | undefined): boolean =>
  one.text === other?.text && haveSameSettings(one, other);

const PLAYGROUND = "play/";
const FILE = "file/";

export const fileDraftId = (path: string): string => FILE + path;

export const newPlaygroundId = (): string =>
  `${PLAYGROUND}${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`;

export const isPlaygroundId = (id: string): boolean => id.startsWith(PLAYGROUND);

/** Newest first. None is ever dropped to make room. */
export function playgroundDrafts(store: RecordStore): Draft[] {
  return store
    .ids("draft")
    .filter(isPlaygroundId)
    .flatMap((id) => {
      const record = store.read("draft", id);
      return record ? [{ ...record, id }] : [];
    })
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** What was shelved from a file of the reader's project has that file's id after its own. */
const markOf = (sourceId: string): string => (sourceId.startsWith(FILE) ? `@${sourceId}` : "");

/** The edits to a file that were replaced, newest first. */
export const shelvedFrom = (store: RecordStore, sourceId: string): Draft[] =>
  playgroundDrafts(store).filter(({ id }) => id.endsWith(markOf(sourceId)));

/** Puts text that is about to be replaced among the playground's drafts, unless it is there already. Gives its id. */
export function shelve(store: RecordStore, record: RecordOf<"draft">, sourceId = ""): string {
  const same = shelvedFrom(store, sourceId).find((draft) => isSameWork(draft, record));
  const id = same?.id ?? newPlaygroundId() + markOf(sourceId);
  if (!same) store.write("draft", id, { ...record, shelved: true });
  return id;
}

/** The draft that was last worked on in the playground. One that was only shelved there comes after all others. */
export const lastDraft = (drafts: Draft[]): Draft | undefined =>
  drafts.find(({ shelved }) => !shelved) ?? drafts.at(0);

/** One tab's hold on one draft. */
export class DraftHandle {
  #id: string;
  #lastSeen: Work | undefined;

  constructor(
    private readonly store: RecordStore,
    id: string,
    private title: string,
  ) {
    this.#id = id;
    this.#lastSeen = store.read("draft", id);
  }

  get id(): string {
    return this.#id;
  }

  /** As it was last loaded or saved here. */
  get work(): Work | undefined {
    return this.#lastSeen;
  }

  save(text: string, settings?: Settings): void {
    this.#protectOtherTab();
    this.#lastSeen = { text, ...savedSettings(settings) };
    this.store.write("draft", this.#id, { title: this.title, ...this.#lastSeen, savedAt: Date.now() });
  }

  discard(): void {
    this.#protectOtherTab();
    this.#lastSeen = undefined;
    this.store.remove("draft", this.#id);
  }

  /** Leaves the draft alone if another tab has written it. */
  discardOwn(): void {
    const stored = this.store.read("draft", this.#id);
    if (stored && isSameWork(stored, this.#lastSeen)) this.discard();
  }

  /** A playground draft forks. An example has one place, so the other tab's text moves to the drafts. */
  #protectOtherTab(): void {
    const stored = this.store.read("draft", this.#id);
    if (!stored || isSameWork(stored, this.#lastSeen)) return;
    if (isPlaygroundId(this.#id)) {
      this.#id = newPlaygroundId();
      this.title = this.title.replace(/( \(second tab\))?$/, " (second tab)");
    } else shelve(this.store, { ...stored, title: `${stored.title} (from another tab)` }, this.#id);
  }
}
