// A static host sends no headers of ours, and Next puts its own tags first. So each page gets its policy,
// and the script that must run before anything else, after the export.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { readGenerated } from "@/lib/node/generated";
import { FRAME_SCRIPT } from "@/lib/page/engine/frame-document";
import { RELEASE_FILE, RELEASE_TAG } from "@/lib/page/release/release";
import { packageRegistry } from "../site-settings.mjs";
import { filesUnder } from "./files";
import { joinStylesheets } from "./join-stylesheets";

const CHARSET = /<meta charSet="utf-8"\/>/i;
/** These pages are nothing without the compiler and the editor. */
const EAGER_PAGES = ["play/index.html", "embed/index.html"];

const allow = (script: string): string => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;

/**
 * The sandbox's frame inherits this policy on top of its own. That is what its script's hash, `blob:`, `data:` and
 * 'unsafe-eval' are for: the page itself evaluates nothing. Monaco writes inline styles.
 */
export function policyFor(html: string, registry = ""): string {
  const inline = [...html.matchAll(/<script(?: id="[^"]*")?>([^]*?)<\/script>/g)].map((match) => match[1]);
  return [
    "default-src 'self'",
    `script-src 'self' blob: 'unsafe-eval' ${[...new Set([FRAME_SCRIPT, ...inline].map(allow))].join(" ")}`,
    "worker-src 'self' blob:",
    `connect-src 'self' data: ${registry && new URL(registry).origin}`.trim(),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function earlyStart(basePath: string): string {
  const files = readGenerated("engine.json");
  const url = (name: string): string => `${basePath}/engine/${files[name]}`;
  return [
    `<script>(window.earlyCompiler=new Worker("${url("compiler.js")}")).onerror=()=>{delete window.earlyCompiler}</script>`,
    ...["editor-core.js", "editor.js"].map((name) => `<link rel="modulepreload" href="${url(name)}"/>`),
    `<link rel="preload" as="style" href="${url("editor.css")}"/>`,
  ].join("");
}

export function finishPages(outDir: string, basePath: string, release: string): void {
  joinStylesheets(outDir);
  for (const page of filesUnder(outDir).filter((file) => file.endsWith(".html"))) {
    const file = path.join(outDir, page);
    const exported = fs.readFileSync(file, "utf8");
    if (!CHARSET.test(exported)) throw new Error(`${page} has no charset tag to put its policy after.`);
    const early = EAGER_PAGES.includes(page) ? earlyStart(basePath) : "";
    const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(early + exported, packageRegistry())}"/>`;
    fs.writeFileSync(
      file,
      exported.replace(
        CHARSET,
        (charset) => `${charset}${policy}<meta name="${RELEASE_TAG}" content="${release}"/>${early}`,
      ),
    );
  }
  fs.writeFileSync(path.join(outDir, RELEASE_FILE), JSON.stringify({ release }));
  // Without this, GitHub Pages leaves out _next/.
  fs.writeFileSync(path.join(outDir, ".nojekyll"), "");
}
