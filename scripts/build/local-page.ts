// Builds dist/: the command, and the page of `chainlens open`. They ship in the package, and are no part of the site.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { APPEARANCE_SCRIPT } from "@/components/site/restore-appearance";
import { LIBRARIES } from "@/lib/libraries/catalogue";
import { readGenerated } from "@/lib/node/generated";
import { ROOT } from "@/lib/node/paths";
import { buildCommand } from "./command";
import { policyFor } from "./finish-pages";

const DIST = path.join(ROOT, "dist");
const PAGE = path.join(DIST, "page");
const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), "utf8");

function pageHtml(basePath: string, engine: Record<string, string>): string {
  const head = `<script>${APPEARANCE_SCRIPT}</script>
<link rel="modulepreload" href="${basePath}/engine/${engine["editor-core.js"]}">
<link rel="stylesheet" href="page.css"><link rel="icon" href="${basePath}/icon.svg">
<script type="module" src="page.js"></script>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(head)}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>Chainlens</title>${head}<body></body></html>`;
}

export async function buildLocalPage(basePath: string): Promise<void> {
  fs.rmSync(DIST, { recursive: true, force: true });
  const { devDependencies } = JSON.parse(read("package.json"));
  const names = LIBRARIES.map(({ name, madeFrom }) => madeFrom ?? name);
  const engine: Record<string, string> = readGenerated("engine.json");
  await build({
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    entryPoints: ["components/local/entry.tsx"],
    outfile: path.join(PAGE, "page.js"),
    format: "esm",
    jsx: "automatic",
    loader: { ".woff2": "file" },
    alias: { "@/components/site/site-link": "./components/local/plain-link.tsx" },
    define: {
      "process.env.NODE_ENV": '"production"',
      "process.env.PACKAGE_REGISTRY_URL": '""',
      "process.env.BASE_PATH": JSON.stringify(basePath),
      "process.env.ENGINE_FILES": JSON.stringify(JSON.stringify(engine)),
      "process.env.LIBRARY_VERSIONS": JSON.stringify(
        JSON.stringify(Object.fromEntries(names.map((name) => [name, devDependencies[name]]))),
      ),
    },
  });
  fs.writeFileSync(path.join(PAGE, "index.html"), pageHtml(basePath, engine));
  await buildCommand(path.join(DIST, "command"));
}
