import { CHECK_KIT } from "@/lib/compiler/exercises/prepare-checks";
import { LIBRARIES } from "@/lib/libraries/catalogue";
import { localesAssetOf } from "@/lib/model/library";
import { DOCUMENT_ASSET } from "@/lib/model/protocol";
import { browserNodeModules } from "./browser-node-modules";
import { cache } from "./cache";
import { checkKitCode, documentCode, libraryCode, localesCode } from "./library-code";
import { checkKitDeclarations, libraryDeclarations, libraryExports } from "./library-types";
import { bundleRuntime } from "./runtime-bundle";
import { standardLibrary, webLibrary, webNames } from "./standard-library";

type Maker = () => string | Promise<string>;

/** The text files that the compiler and the sandbox load on demand, and how each is made. */
const MAKERS = new Map<string, Maker>([
  ["standard.types.json", () => JSON.stringify(standardLibrary("bare"))],
  ["standard-docs.types.json", () => JSON.stringify(standardLibrary("documented"))],
  ["web.types.json", () => JSON.stringify(webLibrary("bare"))],
  ["web-docs.types.json", () => JSON.stringify(webLibrary("documented"))],
  ["names.json", () => JSON.stringify({ web: webNames(), exports: libraryExports() })],
  [`${DOCUMENT_ASSET}.js`, documentCode],
  ["node-modules.json", async () => JSON.stringify(await browserNodeModules())],
  ["runtime.js", () => bundleRuntime("lib/sandbox/browser-entry.ts")],
  [`${CHECK_KIT}.types.json`, () => JSON.stringify(checkKitDeclarations())],
  [`${CHECK_KIT}.js`, checkKitCode],
  ...LIBRARIES.flatMap((library): [string, Maker][] => [
    [`${library.name}.types.json`, () => JSON.stringify(libraryDeclarations(library))],
    [`${library.name}.js`, () => libraryCode(library)],
  ]),
  ...LIBRARIES.filter(({ locales }) => locales).map((library): [string, Maker] => [
    `${localesAssetOf(library.name)}.js`,
    () => localesCode(library),
  ]),
]);

export const ASSET_NAMES: readonly string[] = [...MAKERS.keys()];

const made = new Map<string, Promise<string>>();

export function makeAsset(name: string): Promise<string> {
  const make = MAKERS.get(name);
  if (!make) throw new Error(`There is no asset named ${name}.`);
  const asset = made.get(name) ?? cache.get(["asset", name], make);
  made.set(name, asset);
  return asset;
}
