// Notices changes to the paths that a load depended on, including those that did not exist.
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "./files/readable";

/** An editor may save in several steps. */
const SETTLE_MS = 60;
/** Beside a file that was read, these can change the program: a new source, a lockfile, a folder. */
const MAY_MATTER = /\.([cm]?[jt]sx?|jsonc?|yaml|lock)$|^[^.]*$/i;

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Watches folders and not files, because many editors save by replacing the file. Every folder above a path
 * is watched for the next name on the way to it, so any of them may go and come back.
 */
export class Watcher {
  #paths = new Set<string>();
  #watchers: fs.FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;
  #loadStartedAt = Date.now();

  /** Make it before the first load. `onChange` should load again. */
  constructor(private readonly onChange: () => void) {}

  /**
   * Takes the absolute paths of the files and folders that a load looked for, found or not.
   * Nothing inside `node_modules` is watched.
   */
  follow(paths: Iterable<string>): void {
    const before = this.#paths;
    this.#paths = new Set(Array.from(paths, (one) => one.replace(/(?<=\/node_modules)\/.*/, "")));
    this.#watch();
    // These had no watcher while the load ran.
    const added = [...this.#paths].filter((one) => !before.has(one));
    const changedAt = (stats?: fs.Stats): number =>
      (stats?.isFile() ? stats.ctimeMs : stats?.birthtimeMs) ?? 0;
    if (added.some((one) => Math.floor(changedAt(statOf(one))) > this.#loadStartedAt)) this.#report();
  }

  /** For a load that failed part of the way: the last load's paths still matter too. */
  alsoFollow(paths: string[]): void {
    this.follow([...this.#paths, ...paths]);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#paths.clear();
    this.#watch();
  }

  #report(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#watch();
      this.#loadStartedAt = Date.now();
      this.onChange();
    }, SETTLE_MS);
  }

  /** A folder that was deleted and made again needs a new watcher, so none is kept. */
  #watch(): void {
    const onTheWay = new Set([...this.#paths].flatMap((one) => foldersUpFrom(path.resolve(one))));
    const withFiles = new Set<string>();
    for (const one of this.#paths) {
      const folder = path.dirname(path.resolve(one));
      if (!withFiles.has(folder) && statOf(one)?.isFile()) withFiles.add(folder);
    }
    const old = this.#watchers;
    this.#watchers = [...new Set([...onTheWay].map((one) => path.dirname(one)))].flatMap((folder) => {
      try {
        const watcher = fs.watch(folder, (_, name) => {
          if (
            !name ||
            onTheWay.has(path.join(folder, name)) ||
            (withFiles.has(folder) && MAY_MATTER.test(name))
          )
            this.#report();
        });
        return watcher.on("error", () => watcher.close());
      } catch {
        // It does not exist, or the system has no watches left. The other folders are still followed.
        return [];
      }
    });
    // Closed last, so that no change falls between the old and the new.
    for (const watcher of old) watcher.close();
  }
}
