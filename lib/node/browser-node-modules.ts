import { build } from "esbuild";
import { BROWSER_VERSIONS } from "@/lib/model/packages";
import { ROOT } from "./paths";

/** Each as one CommonJS module. They stay apart, so that a bundle has one copy of each, and only those that it uses. */
export async function browserNodeModules(): Promise<Record<string, string>> {
  const entries = Object.entries(BROWSER_VERSIONS).map(async ([module, name]) => {
    const { outputFiles } = await build({
      stdin: { contents: `module.exports = require("${name}/");`, resolveDir: ROOT },
      absWorkingDir: ROOT,
      bundle: true,
      format: "cjs",
      platform: "browser",
      minifyWhitespace: true,
      legalComments: "none",
      write: false,
      plugins: [
        {
          name: "keep-apart",
          setup: (bundler) =>
            bundler.onResolve({ filter: /^\w+\/?$/ }, ({ path, importer }) => {
              const asked = path.replace("/", "");
              const isOther = Object.hasOwn(BROWSER_VERSIONS, asked) && importer.includes("node_modules");
              return isOther ? { path: `node:${asked}`, external: true } : null;
            }),
        },
      ],
    });
    return [module, outputFiles[0].text];
  });
  return Object.fromEntries(await Promise.all(entries));
}
