import maxSatisfying from "semver/ranges/max-satisfying";
import satisfies from "semver/functions/satisfies";

/** What the registry says of one version. */
export interface Release {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
  dist: { tarball: string; integrity?: string; shasum?: string };
}

interface Listing {
  "dist-tags"?: Record<string, string | undefined>;
  versions: Record<string, Release | undefined>;
}

/** Its message is a whole sentence for the reader. */
export class PackageError extends Error {}

/** The short form of a listing, which leaves out each version's README. */
const ACCEPT = "application/vnd.npm.install-v1+json, application/json";
/** How long a request may go with no answer, or no further bytes. */
const SILENCE_MS = 15_000;

const ALGORITHMS: Record<string, string | undefined> = {
  sha512: "SHA-512",
  sha384: "SHA-384",
  sha256: "SHA-256",
  sha1: "SHA-1",
};

async function hasIntegrity(
  bytes: Uint8Array<ArrayBuffer>,
  { integrity = "", shasum }: Release["dist"],
): Promise<boolean> {
  const given = integrity.split(/\s+/).map((one) => one.split("-"));
  const [kind, expected] =
    Object.keys(ALGORITHMS).flatMap((name) => given.filter(([one]) => one === name))[0] ?? [];
  const digest = new Uint8Array(await crypto.subtle.digest(ALGORITHMS[kind] ?? "SHA-1", bytes));
  if (expected) return btoa(String.fromCharCode(...digest)) === expected;
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === shasum;
}

/** Asks one registry for listings and archives, and no other host for anything. */
export class Registry {
  readonly #listings = new Map<string, Promise<Listing>>();
  readonly #host: string;
  #hasAnswered = false;

  constructor(private readonly address: string) {
    this.#host = new URL(address).host;
  }

  /** The release that a version, a range or a tag means. As in npm, the latest is taken if it fits. */
  async find(name: string, range = "latest"): Promise<Release> {
    if (!this.#listings.has(name)) this.#listings.set(name, this.#fetchListing(name));
    const { versions, "dist-tags": tags = {} } = await (this.#listings.get(name) as Promise<Listing>);
    const latestFits = tags.latest && satisfies(tags.latest, range || "*");
    const version =
      (Object.hasOwn(tags, range) && tags[range]) ||
      (latestFits ? tags.latest : maxSatisfying(Object.keys(versions), range));
    const release = version && versions[version];
    if (release) return { ...release, name, version };
    throw new PackageError(
      `\`${name}\` has no version that fits \`${range}\`.${tags.latest ? ` Its latest is ${tags.latest}.` : ""}`,
    );
  }

  async download(
    { name, version, dist }: Release,
    mostBytes: number,
  ): Promise<Uint8Array<ArrayBuffer> | "too large"> {
    // A mirror may hand on the addresses of the registry that it copies.
    const isOwn = dist.tarball.startsWith(`${new URL(this.address).origin}/`);
    const url = isOwn ? dist.tarball : `${this.address}/${name}/-/${name.replace(/.*\//, "")}-${version}.tgz`;
    const bytes = await this.#get(url, mostBytes).catch(() => {
      throw new PackageError(
        `\`${name}\` ${version} could not be downloaded from ${this.#host}. Check your connection and try again.`,
      );
    });
    if (bytes === "too large") return bytes;
    if (!crypto.subtle)
      throw new PackageError("Packages can be checked only on a page that is served over HTTPS.");
    if (await hasIntegrity(bytes, dist)) return bytes;
    throw new PackageError(
      `The archive of \`${name}\` ${version} is damaged: it does not match the registry's checksum.`,
    );
  }

  async #get(
    url: string,
    mostBytes: number,
    headers?: HeadersInit,
  ): Promise<Uint8Array<ArrayBuffer> | "too large"> {
    const stopper = new AbortController();
    let timer = setTimeout(() => stopper.abort(), SILENCE_MS);
    try {
      const response = await fetch(url, {
        headers,
        signal: stopper.signal,
        credentials: "omit",
        referrerPolicy: "no-referrer",
        redirect: "error",
      });
      this.#hasAnswered = true;
      if (!response.ok || !response.body) throw new Error(String(response.status));
      const chunks: Uint8Array<ArrayBuffer>[] = [];
      const reader = response.body.getReader();
      for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
        clearTimeout(timer);
        timer = setTimeout(() => stopper.abort(), SILENCE_MS);
        if ((size += part.value.length) > mostBytes) return "too large";
        chunks.push(part.value);
      }
      return new Uint8Array(await new Blob(chunks).arrayBuffer());
    } finally {
      clearTimeout(timer);
      stopper.abort();
    }
  }

  async #fetchListing(name: string): Promise<Listing> {
    try {
      const bytes = await this.#get(`${this.address}/${name.replace("/", "%2f")}`, Infinity, {
        accept: ACCEPT,
      });
      const listing: Listing = JSON.parse(new TextDecoder().decode(bytes as Uint8Array));
      if (!listing.versions) throw new Error("404");
      return listing;
    } catch (error) {
      throw new PackageError(this.#whyNoListing(name, error));
    }
  }

  #whyNoListing(name: string, error: unknown): string {
    const status = error instanceof Error && /^\d{3}$/.test(error.message) && error.message;
    if (status === "404") return `${this.#host} has no package named \`${name}\`.`;
    if (status || error instanceof SyntaxError)
      return `${this.#host} gave ${status ? `the error ${status}` : "an answer that cannot be read"} for \`${name}\`.`;
    if (globalThis.navigator?.onLine === false)
      return `\`${name}\` could not be loaded, because there is no connection.`;
    // The public registry's 404 has no CORS header, so a page cannot tell it from a failed connection.
    const otherCause = this.#hasAnswered ? "the connection failed" : `${this.#host} cannot be reached`;
    return `\`${name}\` could not be loaded. Either no package has that name, or ${otherCause}.`;
  }
}
