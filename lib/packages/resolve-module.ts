// Finds the file that an import means, as a bundler for the browser does.
import * as maps from "resolve.exports";
import { packageNameOf } from "@/lib/model/packages";
import { lookupFolders } from "./package-tree";

interface Manifest {
  name: string;
  main?: string;
  module?: string;
  browser?: string | Record<string, string | false | undefined>;
  exports?: unknown;
}

/** A package's `browser` field can replace a module with nothing. */
export const EMPTY_MODULE = "empty";
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".json"];

export const textOf = (bytes: Uint8Array | undefined): string => new TextDecoder().decode(bytes);
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/"));

function join(folder: string, relative: string): string {
  const parts = folder.split("/");
  for (const part of relative.split("/")) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export class ModuleResolver {
  readonly #manifests = new Map<string, Manifest | undefined>();

  constructor(private readonly files: Pick<ReadonlyMap<string, Uint8Array>, "has" | "get">) {}

  /** What the importer's package puts in the place of a bare specifier. */
  replacement(specifier: string, importer: string): string | false | undefined {
    const { browser } = this.#manifest(this.#rootOf(importer)) ?? {};
    return typeof browser === "object" && browser && Object.hasOwn(browser, specifier)
      ? browser[specifier]
      : undefined;
  }

  resolve(written: string, importer: string, isRequire: boolean): string | undefined {
    const root = this.#rootOf(importer);
    if (/^\.\.?(\/|$)/.test(written))
      return this.#forBrowser(this.#fileOrFolder(join(folderOf(importer), written), isRequire));
    const replaced = this.replacement(written, importer);
    if (replaced === false) return EMPTY_MODULE;
    if (replaced?.startsWith(".")) return this.#fileOrFolder(join(root, replaced), isRequire);
    const specifier = replaced ?? written;
    if (specifier.startsWith("#")) {
      const target = this.#mapped(maps.imports, root, specifier, isRequire);
      return (
        target &&
        (target.startsWith(".") ? this.#file(join(root, target)) : this.resolve(target, importer, isRequire))
      );
    }
    const name = packageNameOf(specifier);
    const home = lookupFolders(folderOf(importer))
      .map((one) => `${one}/${name}`)
      .find((one) => this.#manifest(one));
    if (!name || !home) return undefined;
    const subPath = `.${specifier.slice(name.length)}`;
    if (!this.#manifest(home)?.exports)
      return this.#forBrowser(this.#fileOrFolder(join(home, subPath), isRequire));
    const target = this.#mapped(maps.exports, home, subPath.replace(/^\.\/$/, "."), isRequire);
    return this.#forBrowser(target && this.#file(join(home, target)));
  }

  #mapped(
    map: typeof maps.exports | typeof maps.imports,
    home: string,
    entry: string,
    isRequire: boolean,
  ): string | undefined {
    // A package that lists only one of the two ways is taken by that way.
    for (const require of [isRequire, !isRequire]) {
      try {
        return map(this.#manifest(home), entry, { browser: true, require, conditions: ["module"] })?.[0];
      } catch {
        // It has no such entry.
      }
    }
  }

  #manifest(folder: string): Manifest | undefined {
    if (!this.#manifests.has(folder)) {
      const bytes = this.files.get(`${folder}/package.json`);
      try {
        this.#manifests.set(folder, bytes && JSON.parse(textOf(bytes)));
      } catch {
        this.#manifests.set(folder, undefined);
      }
    }
    return this.#manifests.get(folder);
  }

  #rootOf = (path: string): string => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? "";

  #file = (path: string): string | undefined =>
    ENDINGS.map((ending) => path + ending).find((one) => this.files.has(one));

  #fileOrFolder(path: string, isRequire: boolean): string | undefined {
    const { browser, module, main } = this.#manifest(path) ?? {};
    // What `require` gives for an ES module has its default one level down, which CommonJS code does not expect.
    const entries = [browser, ...(isRequire ? [main, module] : [module, main]), "index"].filter(
      (one) => typeof one === "string",
    );
    const isPackage = path === this.#rootOf(path);
    return (
      (isPackage ? undefined : this.#file(path)) ??
      entries
        .map((one) => this.#file(join(path, one)) ?? this.#file(join(path, `${one}/index`)))
        .find(Boolean)
    );
  }

  #forBrowser(path: string | undefined): string | undefined {
    if (!path) return undefined;
    const root = this.#rootOf(path);
    const { browser } = this.#manifest(root) ?? {};
    const [, replaced] =
      (typeof browser === "object" &&
        Object.entries(browser ?? {}).find(
          ([from]) => /^\.|\//.test(from) && this.#file(join(root, from)) === path,
        )) ||
      [];
    return replaced === false ? EMPTY_MODULE : replaced ? (this.#file(join(root, replaced)) ?? path) : path;
  }
}
