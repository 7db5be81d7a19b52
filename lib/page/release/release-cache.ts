// One release's files in the browser's cache storage. It runs in the service worker.

export interface Release {
  id: string;
  basePath: string;
  /** Cached at once. */
  files: string[];
  /** Cached when they are first asked for, or when the reader saves the whole course. */
  onDemand: string[];
  /** Cached only when they are asked for, since they are of no use without the registry. */
  forPackages: string[];
}

export type Saving = { percent: number } | "saved" | { failure: string };

/** The entry that says that a cache has all the files on demand too. */
export const savedMarkOf = (basePath: string): string => `${basePath}/?saved`;

const DOWNLOADS_AT_ONCE = 6;

export class ReleaseCache {
  readonly #prefix: string;
  readonly #name: string;
  /** The entry that is written last. */
  readonly #wholeMark: string;
  #filling: Promise<void> | undefined;

  constructor(private readonly release: Release) {
    this.#prefix = `chainlens ${release.basePath}/ `;
    this.#name = this.#prefix + release.id;
    this.#wholeMark = `${release.basePath}/?whole`;
  }

  match(url: string): Promise<Response | undefined> {
    return caches.match(url, { cacheName: this.#name, ignoreVary: true }).catch(() => undefined);
  }

  /** A browser may clear the cache and keep the service worker. */
  async isWhole(): Promise<boolean> {
    return (await this.match(this.#wholeMark)) !== undefined;
  }

  /** Keeps a response if it belongs to this release, and says whether it did. */
  async keep(url: string, response: Response): Promise<boolean> {
    if (!response.ok) return false;
    const body = await response.blob();
    const type = response.headers.get("content-type") ?? "";
    // A host may add to a page, so a page is known by the name in it and not by its hash. Any other file that
    // comes as a page is a host's stand-in for a missing one.
    const isOurs = /\/(index\.txt)?$/.test(url)
      ? (await body.text()).includes(this.release.id)
      : url.endsWith(".html") || !type.includes("html");
    if (!isOurs) return false;
    const headers = new Headers(response.headers);
    for (const name of ["content-encoding", "content-length"]) headers.delete(name);
    await (await caches.open(this.#name)).put(url, new Response(body, { headers }));
    return true;
  }

  /** Fetches what is missing. It fails if a deploy overtakes it. */
  fill(): Promise<void> {
    return (this.#filling ??= this.#fetchMissing().finally(() => (this.#filling = undefined)));
  }

  /** Also fetches the files that otherwise wait for their first use. */
  async saveAll(onProgress: (percent: number) => void = () => {}): Promise<void> {
    await this.fill();
    await this.#fetchAll(this.release.onDemand, onProgress);
    await this.#mark(savedMarkOf(this.release.basePath));
  }

  /** What a page fetched before this worker controlled it is in the browser's own cache, if only as a stale copy. */
  async keepFirstVisit(): Promise<void> {
    const keepIfUsed = async (url: string): Promise<unknown> =>
      (await this.match(url)) ??
      this.keep(url, await fetch(url, { cache: "only-if-cached", mode: "same-origin" }));
    await Promise.allSettled(this.release.onDemand.map(keepIfUsed));
  }

  /** With the caches that earlier versions of the service worker kept for this site. */
  async dropOthers(): Promise<void> {
    const { basePath } = this.release;
    const earlier = [`workbox-precache-v2-${location.origin}${basePath}/`, `chainlens-libraries${basePath}`];
    for (const name of await caches.keys())
      if (name !== this.#name && (name.startsWith(this.#prefix) || earlier.includes(name)))
        await caches.delete(name);
  }

  async #fetchAll(urls: string[], onProgress?: (percent: number) => void): Promise<void> {
    const waiting = [...urls];
    let done = 0;
    const work = async (): Promise<void> => {
      for (let url = waiting.pop(); url; url = waiting.pop()) {
        const isKept =
          (await this.match(url)) || (await this.#reuse(url)) || (await this.keep(url, await download(url)));
        if (!isKept) throw new Error(`${url} is missing, or belongs to another release.`);
        onProgress?.(Math.floor((100 * ++done) / urls.length));
      }
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  }

  async #mark(url: string): Promise<void> {
    await (await caches.open(this.#name)).put(url, new Response());
  }

  async #fetchMissing(): Promise<void> {
    const { files, onDemand, forPackages, basePath } = this.release;
    await this.#fetchAll(files);
    for (const url of [...onDemand, ...forPackages]) await this.#reuse(url);
    // Not every host serves this page, and the site works without it.
    const notFound = `${basePath}/404.html`;
    await download(notFound).then(
      (page) => this.keep(notFound, page),
      () => false,
    );
    await this.#mark(this.#wholeMark);
  }

  /** A file with a hash in its name is the same in every release. */
  async #reuse(url: string): Promise<boolean> {
    const earlier = hasHash(url) && (await caches.match(url, { ignoreVary: true }));
    return earlier ? this.keep(url, earlier) : false;
  }
}

const hasHash = (url: string): boolean => /\/(engine|_next\/static)\//.test(url);

const download = (url: string): Promise<Response> =>
  fetch(url, { cache: hasHash(url) ? "default" : "no-cache" }).catch(() => {
    throw new Error(`${url} could not be downloaded. Check your connection and try again.`);
  });
