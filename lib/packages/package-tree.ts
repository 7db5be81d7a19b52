import satisfies from "semver/functions/satisfies";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { PackageError, type Registry, type Release } from "./registry";
import { unpack, type Unpacked } from "./unpack";

interface Placed {
  release: Release;
  contents?: Unpacked;
}

/** One package's need of another, and the folder that meets it. */
interface Use {
  user: string;
  folder: string;
  range: string;
  isPeer: boolean;
}

/** A repository, an address or a folder, which the registry cannot give. Such a dependency fails when it is used. */
const NOT_IN_REGISTRY = /[:/]/;
const ALIAS = /^npm:((?:@[^/]+\/)?[^@]+)(?:@(.*))?$/;

/** Each `node_modules` folder in which a file of `folder` looks for a package, the nearest first. */
export function lookupFolders(folder: string): string[] {
  const parts = folder.split("/");
  return parts
    .map((_, at) => [...parts.slice(0, parts.length - at), "node_modules"].join("/"))
    .filter((one) => !one.endsWith("node_modules/node_modules"));
}

function needsOf({
  dependencies,
  optionalDependencies = {},
  peerDependencies = {},
  peerDependenciesMeta = {},
}: Release): { name: string; range: string; isPeer: boolean }[] {
  const peers = Object.entries(peerDependencies).filter(
    ([name]) => !peerDependenciesMeta[name]?.optional && !dependencies?.[name],
  );
  return [
    ...Object.entries(dependencies ?? {}).flatMap(([name, range]) =>
      Object.hasOwn(optionalDependencies, name) ? [] : { name, range, isPeer: false },
    ),
    ...peers.map(([name, range]) => ({ name, range, isPeer: true })),
  ];
}

/** Packages laid out as npm lays them out: at the top where the name is free, and else inside the package that needs them. */
export class PackageTree {
  /** By folder, such as `/node_modules/a/node_modules/b`. */
  #placed = new Map<string, Placed>();
  readonly #uses: Use[] = [];

  constructor(
    private readonly registry: Registry,
    private readonly pins: Record<string, string | undefined>,
    private readonly onProgress: (done: number, known: number) => void,
  ) {}

  /** Keeps a name's place at the top for this release. */
  reserve(release: Release): void {
    const folder = `/node_modules/${release.name}`;
    if (!this.#placed.has(folder)) this.#placed.set(folder, { release });
  }

  at(name: string): Placed | undefined {
    return this.#placed.get(`/node_modules/${name}`);
  }

  /** Fetches a reserved package and all that it needs. If any of it fails, none of it stays. */
  async fetch(name: string): Promise<void> {
    const before = new Map(this.#placed);
    try {
      for (let folders = [`/node_modules/${name}`]; folders.length > 0;) {
        const waiting = [...new Set(folders)].filter((folder) => !this.#placed.get(folder)?.contents);
        // Settled, so that nothing is still writing when the tree is put back.
        const [placing, ...downloads] = await Promise.allSettled([
          this.#placeNeedsOf(waiting),
          ...waiting.map((folder) => this.#download(folder)),
        ]);
        for (const one of downloads) if (one.status === "rejected") throw one.reason;
        if (placing.status === "rejected") throw placing.reason;
        folders = placing.value;
      }
    } catch (error) {
      this.#placed = before;
      throw error;
    }
  }

  /** The packages at the top that are some package's peer, each with the ranges that all its users ask for. */
  peers(): Map<string, string[]> {
    const uses = this.#uses.filter(({ user }) => this.#placed.get(user)?.contents);
    return new Map(
      uses.flatMap(({ folder, isPeer }) => {
        const name = this.#placed.get(folder)?.release.name;
        if (!isPeer || !name || folder !== `/node_modules/${name}`) return [];
        return [[name, uses.filter((use) => use.folder === folder).map(({ range }) => range)] as const];
      }),
    );
  }

  /** Every file, by its whole path. */
  files(): Map<string, Uint8Array> {
    return new Map(
      [...this.#placed].flatMap(([folder, { contents }]) =>
        [...(contents?.files ?? [])].map(([path, data]) => [`${folder}/${path}`, data] as const),
      ),
    );
  }

  get #bytes(): number {
    return [...this.#placed.values()].reduce((sum, { contents }) => sum + (contents?.bytes ?? 0), 0);
  }

  /** Gives the folders of the packages that these need. */
  async #placeNeedsOf(folders: string[]): Promise<string[]> {
    const needs = folders.flatMap((folder) =>
      needsOf((this.#placed.get(folder) as Placed).release).flatMap((need) => {
        const [, realName = need.name, range = "*"] = ALIAS.exec(need.range) ?? [
          undefined,
          undefined,
          need.range,
        ];
        return NOT_IN_REGISTRY.test(range) ? [] : { ...need, folder, realName, range };
      }),
    );
    // Asked for together, and placed in order, so that the same request always gives the same tree.
    const releases = await Promise.allSettled(
      needs.map(({ realName, range, isPeer }) => {
        const pinned = isPeer && this.pins[realName];
        return this.registry.find(realName, pinned && satisfies(pinned, range) ? pinned : range);
      }),
    );
    const places = needs.map(({ name, realName, range, isPeer, folder }, at) => {
      const nearest = lookupFolders(folder)
        .map((one) => `${one}/${name}`)
        .find((one) => this.#placed.has(one));
      const present = nearest && this.#placed.get(nearest)?.release;
      const found = releases[at];
      const isSame =
        present &&
        present.name === realName &&
        (satisfies(present.version, range) ||
          (found.status === "fulfilled" && found.value.version === present.version));
      // A peer has to be the one copy that the others use, whatever its version.
      if (nearest && (isPeer || isSame)) return nearest;
      if (found.status === "rejected") throw found.reason;
      if (this.#placed.size >= LIMITS.packages) throw new PackageError(LIMIT_MESSAGES.packages);
      const place = `${nearest ? folder : ""}/node_modules/${name}`;
      this.#placed.set(place, { release: found.value });
      return place;
    });
    this.#uses.push(
      ...needs.map(({ folder, range, isPeer }, at) => ({ user: folder, folder: places[at], range, isPeer })),
    );
    return places;
  }

  async #download(folder: string): Promise<void> {
    const { release } = this.#placed.get(folder) as Placed;
    const archive = await this.registry.download(release, LIMITS.packageBytes - this.#bytes);
    const contents =
      archive === "too large" ? archive : await unpack(release, archive, LIMITS.packageBytes - this.#bytes);
    if (contents === "too large" || this.#bytes + contents.bytes > LIMITS.packageBytes)
      throw new PackageError(LIMIT_MESSAGES.packageBytes);
    this.#placed.set(folder, { release, contents });
    this.onProgress([...this.#placed.values()].filter((one) => one.contents).length, this.#placed.size);
  }
}
