import path from "node:path";
import { build } from "esbuild";
import { LIBRARIES, LOCALE_ASSETS } from "@/lib/libraries/catalogue";
import { readGenerated } from "@/lib/node/generated";
import { ROOT } from "@/lib/node/paths";
import type { Release } from "@/lib/page/release/release-cache";
import { filesUnder } from "./files";

/** Not needed to read or run anything. Next's `__next.*` files serve prefetching, which is off. */
const LEFT_OUT =
  /(^|\/)(__next\.|_not-found\/|404[/.]|release\.json|\.nojekyll|licences\.txt|sitemap\.xml|robots\.txt|service-worker\.js)/;

/** Like the libraries, these are cached when code first needs them. */
const ON_DEMAND = ["document.js", "formatter.js", "web.types.json", "web-docs.types.json"];
const FOR_PACKAGES = ["bundler.wasm", "packages.js", "node-modules.json"];

/** Writes the service worker, with the list of this release's files. */
export async function writeServiceWorker(outDir: string, basePath: string, id: string): Promise<void> {
  const engine = readGenerated("engine.json");
  const libraries = LIBRARIES.flatMap(({ name }) => [`${name}.js`, `${name}.types.json`]);
  const fileOf = (name: string): string => `engine/${engine[name]}`;
  const onDemand = [...libraries, ...LOCALE_ASSETS.map((name) => `${name}.js`), ...ON_DEMAND].map(fileOf);
  const forPackages = FOR_PACKAGES.map(fileOf);
  // Some hosts serve a page only at its folder's address.
  const urlOf = (file: string): string =>
    `${basePath}/${encodeURI(file.replace(/(^|\/)index\.html$/, "$1"))}`;
  const files = filesUnder(outDir).filter(
    (file) => !LEFT_OUT.test(file) && ![...onDemand, ...forPackages].includes(file),
  );
  const release: Release = {
    id,
    basePath,
    files: files.map(urlOf),
    onDemand: onDemand.map(urlOf),
    forPackages: forPackages.map(urlOf),
  };

  await build({
    entryPoints: [path.join(ROOT, "lib/page/release/service-worker.ts")],
    outfile: path.join(outDir, "service-worker.js"),
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify(release) },
  });
}
