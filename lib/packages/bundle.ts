import type * as esbuild from "esbuild";
import { libraryFor } from "@/lib/libraries/catalogue";
import { plainSpecifier } from "@/lib/model/library";
import { nodeModuleOf, packageNameOf } from "@/lib/model/packages";
import { failingModule, lacksNodeModule, notInstalled, silentChannels } from "./absent-modules";
import { EMPTY_MODULE, ModuleResolver } from "./resolve-module";

export interface Bundler {
  build: typeof esbuild.build;
  /** The browser version of each of Node's modules that has one, as CommonJS. */
  nodeModules: Record<string, string | undefined>;
}

const ENTRY = "/main.js";
const GLOBALS = "globals";
/** Packages get these by name. The reader's own code does not. */
export const GLOBALS_CODE = `import process from "node:process";
export { process };
export { Buffer } from "node:buffer";
export const setImmediate = (work, ...args) => setTimeout(work, 0, ...args);
export const clearImmediate = (timer) => clearTimeout(timer);`;

/** The sandbox fills this table with the modules of the libraries on offer that the program has. */
const PEERS = "peers";

const sharedPeer = (specifier: string, ownCopy: string): string => `
const found = require("${PEERS}").peers[${JSON.stringify(plainSpecifier(specifier))}] ?? require(${JSON.stringify(ownCopy)});
module.exports = typeof found.default === "function" ? found.default : found;`;

export const userOf = (importer: string): string =>
  /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(importer)?.[1] ?? "The code";

/** One module with a table of the specifiers, each of which is evaluated only when it is imported. */
export async function bundle(
  { build, nodeModules }: Bundler,
  files: ReadonlyMap<string, Uint8Array>,
  specifiers: string[],
  sharedPeers: string[],
): Promise<string> {
  const resolver = new ModuleResolver(files);
  const written = new Map<string, string>([
    [GLOBALS, GLOBALS_CODE],
    [PEERS, "export const peers = {};"],
    [EMPTY_MODULE, "module.exports = {};"],
  ]);
  const shared = new Set<string>();
  const absent = new Set<string>();
  const write = (name: string, code: string): string => written.set(name, code) && name;

  function resolve({ path: specifier, importer, kind }: esbuild.OnResolveArgs): string {
    if ((written.has(specifier) && !importer) || importer.startsWith("peer:")) return specifier;
    if (importer === ENTRY && specifier === `./${PEERS}`) return PEERS;
    const node = resolver.replacement(specifier, importer) === undefined && nodeModuleOf(specifier);
    const user = userOf(importer);
    if (!node) {
      const found = resolver.resolve(specifier, importer, kind === "require-call");
      const name = packageNameOf(specifier) ?? "";
      const isShared = sharedPeers.includes(name) && user !== name && libraryFor(specifier);
      if (isShared && found?.startsWith(`/node_modules/${name}/`)) {
        shared.add(plainSpecifier(specifier));
        return write(`peer:${found}.cjs`, sharedPeer(specifier, found));
      }
      return (
        found ??
        write(`missing:${user}:${specifier}.cjs`, `${notInstalled(user, specifier)} module.exports = {};`)
      );
    }
    const code = nodeModules[node.replace(/\/(strict|posix)$/, "")];
    if (code) return write(`node:${node}.cjs`, code);
    if (node === "diagnostics_channel")
      return write(`silent:${user}.cjs`, silentChannels(lacksNodeModule(user, node)));
    absent.add(node);
    return write(`absent:${user}:${node}.cjs`, failingModule(lacksNodeModule(user, node)));
  }

  const table = specifiers.map(
    (one) => `${JSON.stringify(plainSpecifier(one))}: () => import(${JSON.stringify(one)})`,
  );
  written.set(ENTRY, `export { peers } from "./${PEERS}"; export const modules = {${table.join()}};`);
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    inject: [GLOBALS],
    bundle: true,
    format: "esm",
    target: "es2022",
    define: {
      "process.env.NODE_ENV": '"production"',
      global: "globalThis",
      self: "globalThis",
      __dirname: '"/"',
      __filename: '"/index.js"',
    },
    // The inspector shows the names of classes, so they are not shortened.
    minifyWhitespace: true,
    keepNames: true,
    legalComments: "none",
    logLevel: "silent",
    write: false,
    plugins: [
      {
        name: "packages",
        setup(bundler) {
          bundler.onResolve({ filter: /^/ }, (asked) => ({ path: resolve(asked), namespace: "package" }));
          bundler.onLoad({ filter: /^/ }, ({ path }) => ({
            contents: written.get(path) ?? files.get(path),
            loader: files.has(path) && path.endsWith(".json") ? "json" : "js",
          }));
        },
      },
    ],
  });
  return `${outputFiles[0].text}
export const absentNodeModules = ${JSON.stringify([...absent])};
export const peerSpecifiers = ${JSON.stringify([...shared])};`;
}
