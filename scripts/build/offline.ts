import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { LIBRARIES } from "@/lib/model/libraries";
import { readGenerated } from "@/lib/node/generated";
import { ROOT } from "@/lib/node/paths";
import { filesUnder } from "./files";

/** Not needed to read or run anything. Next's `__next.*` files serve prefetching, which is off. */
const LEFT_OUT =
  /(^|\/)(__next\.|_not-found\/|404\/|\.nojekyll|licences\.txt|sitemap\.xml|robots\.txt|service-worker\.js)/;

/** Like the libraries, these are cached when code first needs them. */
const ON_DEMAND = ["document.js", "formatter.js", "web.types.json", "web-docs.types.json"];

/** Writes the service worker, with the list of this release's files. */
export async function writeServiceWorker(outDir: string, basePath: string): Promise<void> {
  const engine = readGenerated("engine.json");
  const libraries = [
    ...LIBRARIES.flatMap(({ name }) => [`${name}.js`, `${name}.types.json`]),
    ...ON_DEMAND,
  ].map((name) => `engine/${engine[name]}`);
  const urlOf = (file: string): string => `${basePath}/${encodeURI(file)}`;
  const files = filesUnder(outDir)
    .filter((file) => !LEFT_OUT.test(file) && !libraries.includes(file))
    .map((file) => {
      const digest = createHash("sha256")
        .update(fs.readFileSync(path.join(outDir, file)))
        .digest();
      const isNamedByHash = /^(engine|_next\/static)\//.test(file);
      // The integrity check fails an install that a deploy overtakes halfway.
      return {
        url: urlOf(file),
        revision: isNamedByHash ? null : digest.toString("hex", 0, 8),
        integrity: `sha256-${digest.toString("base64")}`,
      };
    });

  await build({
    entryPoints: [path.join(ROOT, "lib/page/release/service-worker.ts")],
    outfile: path.join(outDir, "service-worker.js"),
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify({ basePath, files, libraries: libraries.map(urlOf) }) },
  });
}
