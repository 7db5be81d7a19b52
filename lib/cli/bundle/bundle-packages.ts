// The packages that a project imports, from its own node_modules, as one bundle that is kept between runs.
import { withPrivateFieldsExposed } from "@/lib/compiler/instrument/private-fields";
import { readSource } from "@/lib/cli/files/read-source";
import { libraryFor } from "@/lib/libraries/catalogue";
import { nodeModuleOf } from "@/lib/model/packages";
import { failingModule, lacksNodeModule, notInstalled } from "@/lib/packages/absent-modules";
import { GLOBALS_CODE, userOf } from "@/lib/packages/bundle";
import { EMPTY_MODULE } from "@/lib/packages/resolve-module";
import { buildBundle, type ModuleGraph } from "./build-bundle";
import { changedAt, packageResolver } from "./disk";
import { assetStandIn, PROJECT, quote, shim } from "./shims";

/** The browser version of each of Node's modules that has one, as CommonJS. */
export type NodeModules = Record<string, string | undefined>;

export interface PackagesBundle {
  code: string;
  /** The specifiers that it takes from the libraries on offer. */
  libraries: string[];
}

export const browserVersionOf = (name: string, nodeModules: NodeModules): string | undefined =>
  Object.hasOwn(nodeModules, name.replace(/\/(strict|posix)$/, ""))
    ? nodeModules[name.replace(/\/(strict|posix)$/, "")]
    : undefined;

let last: (PackagesBundle & { entries: string[]; times: Map<string, number | undefined> }) | undefined;

/** Each of `entries` is a file, or `node:` and a name. It is evaluated only when the project asks for it. */
export async function bundlePackages(
  entries: string[],
  opened: string,
  nodeModules: NodeModules,
): Promise<PackagesBundle> {
  const kept = last;
  if (
    kept &&
    entries.every((entry) => kept.entries.includes(entry)) &&
    [...kept.times].every(([file, time]) => changedAt(file) === time)
  )
    return kept;

  const resolveFile = packageResolver();
  const libraries = new Set<string>();
  const times = new Map<string, number | undefined>();
  const texts = new Map<string, string>();
  const graph: ModuleGraph = {
    resolve(specifier, importer, kind) {
      const node = nodeModuleOf(specifier);
      const user = userOf(importer ?? "");
      if (!node && !importer) return { file: specifier };
      const file = importer && resolveFile(specifier, importer, kind);
      if (file === EMPTY_MODULE) return { code: "module.exports = {};" };
      if (node)
        return { code: browserVersionOf(node, nodeModules) ?? failingModule(lacksNodeModule(user, node)) };
      // A package shares the project's copy of a library, unless it has one of its own.
      // React DOM reads React's internals, and so needs the version that was installed with it.
      const isShared = !file || (user !== "react-dom" && file === resolveFile(specifier, opened, kind));
      if (libraryFor(specifier) && isShared) {
        libraries.add(specifier);
        return shim("library", specifier, kind);
      }
      if (file) return { file };
      return assetStandIn(specifier) ?? { code: `${notInstalled(user, specifier)} module.exports = {};` };
    },
    read(file) {
      times.set(file, changedAt(file));
      const text = texts.get(file) ?? readSource(file) ?? "";
      const code = texts.has(file) || file.endsWith(".json") ? text : withPrivateFieldsExposed(text);
      texts.set(file, code);
      return code;
    },
  };

  const table = entries.map((entry) => `${quote(entry)}: () => require(${quote(entry)})`);
  const refused = new Set<string>();
  for (;;) {
    const result = await buildBundle(`${PROJECT}.packages = {${table.join()}};`, graph, {
      allowsTopLevelAwait: false,
      globals: GLOBALS_CODE,
    });
    if (typeof result === "string") {
      last = { code: result, libraries: [...libraries], entries, times };
      return last;
    }
    if (result.every(({ file }) => refused.has(file))) throw new Error(result[0].message);
    // A file that cannot be bundled throws as it loads, so that the other packages still run.
    for (const { file, message } of result) {
      const reason = `${file.replace(/.*\/node_modules\//, "")} could not be bundled: ${message}`;
      texts.set(file, `throw new Error(${quote(reason)}); module.exports = {};`);
      refused.add(file);
    }
  }
}
