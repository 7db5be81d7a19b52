// Bundles lib/cli/ into the command and its compiler's thread.
import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { browserVersionsJson } from "@/lib/cli/bundle/browser-versions";
import { ROOT } from "@/lib/node/paths";

/** Importing TypeScript makes Node scan all of its text for exports first, and requiring it does not. */
const requireTypeScript: Plugin = {
  name: "require-typescript",
  setup(bundler) {
    bundler.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: "required" }));
    bundler.onLoad({ filter: /./, namespace: "required" }, () => ({
      contents:
        'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("typescript");',
    }));
  },
};

/** Making them needs packages that are not shipped. */
const embedBrowserVersions: Plugin = {
  name: "embed-browser-versions",
  setup(bundler) {
    bundler.onLoad({ filter: /bundle[\\/]browser-versions\.ts$/ }, async () => ({
      contents: `export const browserVersionsJson = async () => ${JSON.stringify(await browserVersionsJson())};`,
    }));
  },
};

export async function buildCommand(outdir: string): Promise<void> {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/cli/main.ts", "lib/cli/thread.ts"],
    outdir,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    legalComments: "none",
    external: Object.keys(dependencies),
    plugins: [requireTypeScript, embedBrowserVersions],
    define: { "process.env.PACKAGE_REGISTRY_URL": '""' },
  });
}
