import { type Draft, shelve } from "./drafts";
import type { RecordStore } from "./record-store";

/** Deletes drafts, and holds them in memory so that each deletion can be undone. */
export class DraftBin {
  readonly #deleted: Draft[] = [];

  constructor(private readonly store: RecordStore) {}

  get hasDrafts(): boolean {
    return this.#deleted.length > 0;
  }

  delete(draft: Draft): void {
    this.#deleted.push(draft);
    this.store.remove("draft", draft.id);
  }

  restoreLast(): void {
    const draft = this.#deleted.pop();
    if (!draft) return;
    const { id, ...record } = draft;
    // Another tab that had it open may have saved it again.
    if (this.store.read("draft", id)) shelve(this.store, record);
    else this.store.write("draft", id, record);
    this.store.announceChange();
  }
}
