import { KEY_PREFIX, keyOf, type Kind, parseRecord, type RecordOf, serialiseRecord } from "./records";

export type Backing = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export type SavingFault = "blocked" | "full" | "unreadable";

/** Records in the browser's storage. What cannot be saved there is kept in memory, and what cannot be read is left alone. */
export class RecordStore {
  readonly #open: () => Backing;
  readonly #unsaved = new Map<string, { raw: string; fault: SavingFault }>();
  readonly #listeners = new Set<() => void>();
  #isBlocked = false;

  /** `open` may throw, as reading `localStorage` does when a browser blocks it. */
  constructor(open: () => Backing) {
    this.#open = open;
  }

  /** Why some work is not being saved, if it is not. */
  get fault(): SavingFault | undefined {
    return this.#isBlocked ? "blocked" : this.#unsaved.values().next().value?.fault;
  }

  /** Why this record is only in memory, if it is. */
  faultOf(kind: Kind, id: string): SavingFault | undefined {
    return this.#unsaved.get(keyOf(kind, id))?.fault;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  announceChange(): void {
    for (const listener of this.#listeners) listener();
  }

  read<K extends Kind>(kind: K, id: string): RecordOf<K> | undefined {
    const key = keyOf(kind, id);
    const raw = this.#unsaved.get(key)?.raw ?? this.#stored(key);
    return raw === undefined ? undefined : parseRecord(kind, raw);
  }

  isUnreadable(kind: Kind, id: string): boolean {
    const raw = this.#stored(keyOf(kind, id));
    return raw !== undefined && !parseRecord(kind, raw);
  }

  ids(kind: Kind): string[] {
    const prefix = keyOf(kind, "");
    return this.#keys().flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  }

  write<K extends Kind>(kind: K, id: string, record: RecordOf<K>): void {
    const key = keyOf(kind, id);
    const raw = serialiseRecord(record);
    const fault = this.isUnreadable(kind, id) ? "unreadable" : this.#tryToStore(key, raw);
    if (fault) this.#unsaved.set(key, { raw, fault });
    else this.#unsaved.delete(key);
    this.announceChange();
  }

  remove(kind: Kind, id: string): void {
    const key = keyOf(kind, id);
    this.#unsaved.delete(key);
    if (!this.isUnreadable(kind, id)) this.#attempt((storage) => storage.removeItem(key));
    // There may be room now.
    for (const [waiting, { raw, fault }] of this.#unsaved) {
      if (fault === "full" && !this.#tryToStore(waiting, raw)) this.#unsaved.delete(waiting);
    }
    this.announceChange();
  }

  /** The text of every key of ours, as it stands in storage. */
  rawEntries(): [key: string, raw: string][] {
    return this.#keys().flatMap((key) => {
      const raw = this.#stored(key);
      return raw === undefined ? [] : [[key, raw] as [string, string]];
    });
  }

  #keys(): string[] {
    const stored = this.#attempt((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ""),
    );
    return [...new Set([...(stored ?? []), ...this.#unsaved.keys()])].filter((key) =>
      key.startsWith(KEY_PREFIX),
    );
  }

  #stored(key: string): string | undefined {
    return this.#attempt((storage) => storage.getItem(key)) ?? undefined;
  }

  #tryToStore(key: string, raw: string): SavingFault | undefined {
    try {
      this.#open().setItem(key, raw);
      return undefined;
    } catch (error) {
      return error instanceof Error && /quota/i.test(error.name) ? "full" : "blocked";
    }
  }

  #attempt<Result>(use: (storage: Backing) => Result): Result | undefined {
    try {
      return use(this.#open());
    } catch {
      this.#isBlocked = true;
      return undefined;
    }
  }
}
