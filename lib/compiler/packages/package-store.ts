import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from "idb-keyval";
import type { Installation, InstallationSummary } from "@/lib/model/packages";

/** Raised when a stored installation would no longer work. Older ones are then deleted, and loaded again. */
const FORMAT = 1;
const SUMMARY = `${FORMAT}:summary:`;
const WHOLE = `${FORMAT}:whole:`;

/** Keeps loaded packages in IndexedDB. Where that is blocked or full, they last as long as the worker. */
export class PackageStore {
  readonly #held = new Map<string, Installation>();
  #database: UseStore | undefined;

  #use<Result>(work: (database: UseStore) => Promise<Result>): Promise<Result | undefined> {
    return (async () =>
      work((this.#database ??= createStore("chainlens-packages", "installations"))))().catch(() => undefined);
  }

  /** The newest first. It reads the database each time, since another tab may have changed it. */
  async list(): Promise<InstallationSummary[]> {
    const stored = await this.#use(async (database) => {
      const all = await keys<string>(database);
      const outdated = all.filter((key) => parseInt(key) < FORMAT);
      if (outdated.length > 0) await delMany(outdated, database);
      return getMany<InstallationSummary>(
        all.filter((key) => key.startsWith(SUMMARY)),
        database,
      );
    });
    const byId = new Map(
      [...(stored ?? []), ...this.#held.values()].flatMap((one) => (one ? [[one.id, summaryOf(one)]] : [])),
    );
    return [...byId.values()].sort((a, b) => b.loadedAt - a.loadedAt);
  }

  /** Those that have been read, the newest first. */
  get held(): Installation[] {
    return [...this.#held.values()].sort((a, b) => b.loadedAt - a.loadedAt);
  }

  async read(id: string): Promise<void> {
    const installation =
      this.#held.get(id) ?? (await this.#use((database) => get<Installation>(WHOLE + id, database)));
    if (installation) this.#held.set(id, installation);
  }

  /** Gives whether it will outlast the page. */
  async add(installation: Installation): Promise<boolean> {
    const { id } = installation;
    this.#held.set(id, installation);
    const entries: [string, unknown][] = [
      [SUMMARY + id, summaryOf(installation)],
      [WHOLE + id, installation],
    ];
    return (await this.#use((database) => setMany(entries, database).then(() => true))) ?? false;
  }

  async remove(id: string): Promise<void> {
    this.#held.delete(id);
    await this.#use((database) => delMany([SUMMARY + id, WHOLE + id], database));
  }
}

const summaryOf = ({ id, requests, versions, size, loadedAt }: InstallationSummary): InstallationSummary => ({
  id,
  requests,
  versions,
  size,
  loadedAt,
});
