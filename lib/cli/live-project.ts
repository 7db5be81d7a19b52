// Keeps a project loaded while its files change.
import fs from "node:fs";
import { Worker } from "node:worker_threads";
import { withText } from "./opened-file.mjs";

/** @typedef {import("@/lib/model/local-project").ProjectEvent} ProjectEvent */
/** @typedef {import("@/lib/model/local-project").ProjectSnapshot} ProjectSnapshot */

/** An editor may save in several steps. */
const SETTLE_MS = 60;
const MOST_TYPED_IMPORTS = 200;
const MATTERS = /\.([cm]?[jt]sx?|json|yaml|lock)$|^[^.]*$/;

export class LiveProject {
  /** The last thing that happened, for a page that opens later. @type {ProjectEvent | undefined} */
  latest;
  /** @type {Set<(event: ProjectEvent) => void>} */
  listeners = new Set();
  /** @type {ProjectSnapshot | undefined} */
  #snapshot;
  /** The revision in which each file last changed, if not in the first. @type {Map<string, number>} */
  #changedIn = new Map();
  /** @type {Map<string, fs.FSWatcher>} */
  #watchers = new Map();
  /** @type {string[]} */
  #typedImports = [];
  /** @type {Promise<unknown>} */
  #loading = Promise.resolve();
  /** @type {NodeJS.Timeout | undefined} */
  #timer;
  /** The standard library alone, for the page to parse while the rest is read. @type {ProjectSnapshot | undefined} */
  headStart;
  #onAccepted = () => {};
  /** Settles once the file and its config are known to be sound. @type {Promise<void>} */
  accepted = new Promise((resolve) => (this.#onAccepted = resolve));
  #worker;
  #file;
  #longest;

  /** @param {Omit<import("@/lib/model/local-project").OpenedFile, "text">} file @param {{ sourceLength: number, libraries: string[] }} facts */
  constructor(file, { sourceLength, libraries }) {
    this.#file = file;
    this.#longest = sourceLength;
    // A deep chain of imports needs more stack than a thread has at first.
    this.#worker = new Worker(new URL("./load-worker.mjs", import.meta.url), {
      workerData: { file, longest: sourceLength, libraries },
      resourceLimits: { stackSizeMb: 16 },
    });
    this.#reload(true);
  }

  /**
   * What has changed since a revision, once these imports have been looked for too.
   * @param {number} revision @param {string[]} imports @returns {Promise<ProjectSnapshot | undefined>}
   */
  async since(revision, imports) {
    await this.#loading;
    const saved = this.#snapshot?.texts[this.#file.path] ?? "";
    const isKnown = (/** @type {string} */ name) =>
      this.#typedImports.includes(name) || ['"', "'"].some((mark) => saved.includes(mark + name + mark));
    const typed = imports.filter((name) => !isKnown(name));
    if (typed.length > 0) {
      this.#typedImports = [...this.#typedImports, ...typed].slice(-MOST_TYPED_IMPORTS);
      await this.#reload(false);
    }
    const snapshot = this.#snapshot;
    if (!snapshot)
      throw new Error(this.latest?.type === "fault" ? this.latest.message : "The project is not loaded.");
    if (snapshot.revision === revision) return undefined;
    const texts = Object.entries(snapshot.texts).map(([path, text]) => [
      path,
      (this.#changedIn.get(path) ?? 1) > revision ? text : null,
    ]);
    return { ...snapshot, texts: Object.fromEntries(texts) };
  }

  close() {
    clearTimeout(this.#timer);
    this.#watch([]);
    void this.#worker.terminate();
  }

  /** @param {ProjectEvent} event */
  #announce(event) {
    this.latest = event;
    for (const listener of this.listeners) listener(event);
  }

  /** @param {boolean} isFromDisk The page asked for any other load itself, and need not be told. @returns {Promise<unknown>} */
  #reload(isFromDisk) {
    return (this.#loading = this.#loading
      .then(() => this.#askWorker())
      .then(({ snapshot, watched, versions }) => {
        const opened = withText(this.#file, snapshot.texts[this.#file.path], this.#longest);
        const hasChanged = this.#accept(snapshot);
        this.headStart = undefined;
        this.#watch(watched);
        if ((hasChanged && isFromDisk) || this.latest?.type !== "loaded")
          this.#announce({ type: "loaded", opened, options: snapshot.options, versions });
      })
      .catch(({ message }) => this.#announce({ type: "fault", message })));
  }

  /** @returns {Promise<{ snapshot: ProjectSnapshot, watched: string[], versions: Record<string, string> }>} */
  #askWorker() {
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      worker.removeAllListeners("message").removeAllListeners("error").on("error", reject);
      worker.on("message", (answer) => {
        if (answer.fault) reject(new Error(answer.fault));
        else if (answer.snapshot) resolve(answer);
        else if (answer.isAccepted) this.#onAccepted();
        else if (answer.standardLibrary) this.headStart = { ...answer.standardLibrary, revision: 1 };
        else this.#announce({ type: "progress", files: answer.files });
      });
      worker.postMessage(this.#typedImports);
    });
  }

  /** @param {ProjectSnapshot} next @returns {boolean} Whether it differs from the last. */
  #accept(next) {
    const last = this.#snapshot ?? this.headStart;
    const revision = (last?.revision ?? 0) + 1;
    const changed = Object.keys(next.texts).filter((path) => next.texts[path] !== last?.texts[path]);
    const outline = (/** @type {ProjectSnapshot | undefined} */ one) =>
      JSON.stringify([one?.options, one?.roots, one?.files, one?.uninstalled]);
    if (changed.length === 0 && outline(next) === outline(last)) return false;
    for (const path of changed) this.#changedIn.set(path, revision);
    this.#snapshot = { ...next, revision };
    return true;
  }

  /** Folders and not files, because many editors save by replacing the file. @param {string[]} folders */
  #watch(folders) {
    // A folder that was deleted and made again needs a new watcher, so none is kept.
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    for (const folder of folders) {
      try {
        const watcher = fs.watch(folder, (_, name) => {
          if (name && !MATTERS.test(name)) return;
          clearTimeout(this.#timer);
          this.#timer = setTimeout(() => this.#reload(true), SETTLE_MS);
        });
        this.#watchers.set(
          folder,
          watcher.on("error", () => watcher.close()),
        );
      } catch {
        // It has gone, or the system has no watches left. The other folders are still followed.
      }
    }
  }
}
