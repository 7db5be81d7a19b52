import { type LoadResult, type PackageRequest, typesPackageOf } from "@/lib/model/packages";
import { messageOf, plural } from "@/lib/model/text";
import { bundle, type Bundler } from "./bundle";
import { hasDeclarations, needsNodeTypes, typesOf } from "./declarations";
import { PackageTree } from "./package-tree";
import { peersOnOffer } from "./peers";
import { PackageError, Registry } from "./registry";

export interface Loading {
  registry: string;
  requests: PackageRequest[];
  /** The versions that a share link names, among them those of `@types` packages. */
  pins: Record<string, string | undefined>;
}

const sentenceFor = (name: string, error: unknown): string => {
  if (!(error instanceof PackageError))
    return `\`${name}\` could not be loaded: ${messageOf(error).split("\n").slice(0, 2).join(" ")}`;
  return error.message.includes(`\`${name}\``)
    ? error.message
    : `\`${name}\` could not be loaded. ${error.message}`;
};

/** Fetches, checks, unpacks and bundles packages. None of their code runs here, and one that fails leaves the others. */
export async function loadPackages(
  { registry: address, requests, pins }: Loading,
  bundler: Promise<Bundler>,
  onProgress: (message: string) => void,
): Promise<LoadResult> {
  const registry = new Registry(address);
  const tree = new PackageTree(registry, pins, (done, known) =>
    onProgress(`Fetched ${done} of ${plural(known, "package")}.`),
  );
  const failures = new Map<string, string>();
  const attempt = (name: string, work: Promise<unknown>): Promise<unknown> =>
    work.catch((error: unknown) => failures.set(name, sentenceFor(name, error)));
  const versions: Record<string, string> = {};

  /** DefinitelyTyped's major and minor versions follow those of the package. Without types the package still runs. */
  async function addTypes(name: string, ranges: string[]): Promise<boolean> {
    for (const range of tree.at(name) ? [] : [pins[name] ?? [], ranges, "latest"].flat()) {
      const release = await registry.find(name, range).catch(() => undefined);
      if (release) tree.reserve(release);
    }
    if (!tree.at(name)) return false;
    await attempt(name, tree.fetch(name));
    const placed = tree.at(name);
    if (placed?.contents) versions[name] = placed.release.version;
    return !!placed?.contents;
  }

  const named = [...new Map(requests.flatMap(({ name, range }) => (name ? [[name, range] as const] : [])))];
  await Promise.all(
    named.map(([name, range]) =>
      attempt(
        name,
        registry.find(name, range).then((release) => tree.reserve(release)),
      ),
    ),
  );
  const untyped: string[] = [];
  for (const [name] of named) if (!failures.has(name)) await attempt(name, tree.fetch(name));
  const names = named.map(([name]) => name);
  const peers = peersOnOffer(tree, names);
  const replacements = peers.replacedPeers.filter((name) => !names.includes(name));
  for (const name of [...names, ...replacements]) {
    const placed = tree.at(name);
    if (failures.has(name) || !placed) continue;
    versions[name] = placed.release.version;
    const [major, minor] = placed.release.version.split(".");
    if (
      !hasDeclarations(placed.contents?.files) &&
      !(await addTypes(typesPackageOf(name), [`${major}.${minor}`, major]))
    )
      untyped.push(name);
  }

  let loaded: PackageRequest[] = [
    ...requests.filter(({ name }) => !name || !failures.has(name)),
    ...replacements.map((name) => ({ specifier: name, name })),
  ];
  if (loaded.some(({ name }) => !name) || needsNodeTypes(tree.files())) await addTypes("@types/node", []);
  const files = tree.files();
  const bundled = async (some: PackageRequest[]): Promise<string> =>
    bundle(
      await bundler,
      files,
      some.map(({ specifier }) => specifier),
      peers.sharedPeers,
    );
  if (loaded.length > 0) onProgress("Bundling the packages.");
  let code = loaded.length > 0 && (await bundled(loaded).catch(() => undefined));
  if (code === undefined) {
    // Each is tried alone, to find the one at fault.
    for (const one of loaded) await attempt(one.name ?? one.specifier, bundled([one]));
    loaded = loaded.filter(({ name, specifier }) => !failures.has(name ?? specifier));
    code = loaded.length > 0 && (await bundled(loaded));
  }
  if (!code) return { failures: [...failures.values()] };

  const types = typesOf(files);
  const size = Object.values(types.files).reduce((sum, { length }) => sum + length, code.length);
  const installation = {
    id: crypto.randomUUID().slice(0, 8),
    requests: loaded,
    versions,
    size,
    loadedAt: Date.now(),
    untyped,
    ...peers,
    code,
    ...types,
  };
  return { installation, failures: [...failures.values()] };
}
