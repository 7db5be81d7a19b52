import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { CHECK_KIT_SPECIFIER } from "@/lib/compiler/exercises/prepare-checks";
import { withPrivateFieldsExposed } from "@/lib/compiler/instrument/private-fields";
import { type Library, LOCALE_LOADER, type Patch } from "@/lib/model/library";
import { TRACER } from "@/lib/model/tracer-names";
import { applyPatches } from "./apply-patches";
import { DOCUMENT_PATCHES, withoutNode } from "./document-patches";
import { localesOf, specifiersOf } from "./library-types";
import { CHECK_KIT_SOURCE, ROOT } from "./paths";

/** These libraries are loaded first, and are taken from the runtime so that there is one copy of each. */
const takeFromRuntime = (shared: string[]): Plugin => ({
  name: "take-from-runtime",
  setup(bundler) {
    // Moment's locales ask for `../moment`.
    bundler.onResolve({ filter: /^([\w@]|\.\.\/moment$)/ }, ({ path: specifier }) => {
      const name = specifier.replace("../", "");
      return shared.includes(name) ? { path: name, namespace: "runtime" } : null;
    });
    bundler.onLoad({ filter: /./, namespace: "runtime" }, ({ path: name }) => ({
      contents: `module.exports = ${TRACER}.namespaces.get(${JSON.stringify(name)}).default;`,
    }));
  },
});

async function bundleModule(
  contents: string,
  {
    shared = [],
    patches = [],
    plugins = [],
  }: { shared?: string[]; patches?: Patch[]; plugins?: Plugin[] } = {},
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    // The inspector shows class names and #private field names, so names are not shortened.
    minifyWhitespace: true,
    minifySyntax: true,
    keepNames: true,
    loader: { ".wasm": "binary" },
    plugins: [takeFromRuntime(shared), applyPatches(patches), ...plugins],
    legalComments: "none",
    write: false,
  });
  return outputFiles[0].text;
}

/** The sub-paths share one copy of the library, and each is evaluated only when it is imported. */
function moduleTable(modules: [specifier: string, target: string][]): string {
  const entries = modules.map((pair) => pair.map((text) => JSON.stringify(text)));
  return `export const modules = {${entries.map(([name, target]) => `${name}: () => import(${target})`).join()}};`;
}

/** What each file of a library's folder gives its bundle. Only the entry is required. */
const BUNDLE_EXPORTS = { entry: "entry", modules: "modules", lens: "createLenses", streams: "followStreams" };

/** The library as one `LibraryBundle`, with its objects' `#private` fields open to the inspector. */
export async function libraryCode(library: Library): Promise<string> {
  const fileOf = (name: string): string | undefined => {
    const file = path.join(ROOT, "lib/libraries", library.name, `${name}.ts`);
    return fs.existsSync(file) ? file : undefined;
  };
  const exports = Object.entries(BUNDLE_EXPORTS).flatMap(([name, exported]) =>
    fileOf(name) ? [`export { ${exported} } from ${JSON.stringify(fileOf(name))};`] : [],
  );
  const table = fileOf("modules")
    ? ""
    : moduleTable(specifiersOf(library).map((specifier) => [specifier, specifier]));
  const patchFile = fileOf("patches");
  const code = await bundleModule(table + exports.join(""), {
    shared: Object.values(library.uses ?? {}),
    patches: patchFile ? (await import(pathToFileURL(patchFile).href)).patches : [],
  });
  return withPrivateFieldsExposed(code);
}

/** The library's locales, each evaluated only when it is imported, or when the library asks for it. */
export function localesCode(library: Library): Promise<string> {
  const specifiers = localesOf(library);
  const loaders = specifiers.map((one) => `"${path.posix.basename(one)}": () => require("${one}")`);
  const loader = `const loaders = {${loaders.join()}};
    Object.defineProperty(require("${library.name}"), Symbol.for("${LOCALE_LOADER}"), { value: (name) => loaders[name]() });`;
  const table = moduleTable(specifiers.map((specifier) => [specifier, specifier]));
  return bundleModule(table + (library.locales?.isAutomatic ? loader : ""), { shared: [library.name] });
}

export const checkKitCode = (): Promise<string> =>
  bundleModule(moduleTable([[CHECK_KIT_SPECIFIER, CHECK_KIT_SOURCE]]));

export const documentCode = (): Promise<string> =>
  bundleModule('export * from "./lib/sandbox/document/entry";', {
    patches: DOCUMENT_PATCHES,
    plugins: [withoutNode],
  });
