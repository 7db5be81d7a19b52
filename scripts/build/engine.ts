// Builds public/engine/: the compiler, the editor, the sandbox's runtime and the libraries.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { cache } from "@/lib/node/cache";
import { ASSET_NAMES, makeAsset } from "@/lib/node/engine-assets";
import { ROOT } from "@/lib/node/paths";
import { writeGenerated } from "@/lib/node/generated";
import { packageRegistry } from "../site-settings.mjs";
import { slimMonacoPlugin } from "./slim-monaco";
import { slimTypeScriptPlugin } from "./slim-typescript";

const ENGINE_DIR = path.join(ROOT, "public/engine");

type Entry = string | Record<string, string>;

async function outputOf(entry: Entry, options: BuildOptions): Promise<[name: string, contents: Buffer][]> {
  const { outputFiles = [] } = await build({
    entryPoints: typeof entry === "string" ? { main: entry } : entry,
    absWorkingDir: ROOT,
    outdir: ENGINE_DIR,
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    write: false,
    ...options,
  });
  return outputFiles.map((file) => [path.basename(file.path), Buffer.from(file.contents)]);
}

/** Gives the texts by file name. A lone entry is named `main`. */
async function bundle(entry: Entry, options: BuildOptions): Promise<Record<string, string>> {
  const output = await cache.get(["bundle", entry, options], () => outputOf(entry, options));
  // Monaco's icon font, which its stylesheet fetches only when an icon is shown.
  for (const [name, contents] of output)
    if (name.endsWith(".ttf")) fs.writeFileSync(path.join(ENGINE_DIR, name), contents);
  return Object.fromEntries(output.map(([name, contents]) => [name, contents.toString()]));
}

export async function buildEngine(basePath: string): Promise<void> {
  fs.rmSync(ENGINE_DIR, { recursive: true, force: true });
  fs.mkdirSync(ENGINE_DIR, { recursive: true });
  const files: Record<string, string> = {};

  /** With a hash in its name a file can be cached for good, and two releases cannot mix. */
  function publish(name: string, text: string | Buffer): void {
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
    files[name] = name
      .replace(/^@/, "")
      .replaceAll("/", "-")
      .replace(/\.\w+$/, `.${hash}$&`);
    fs.writeFileSync(path.join(ENGINE_DIR, files[name]), text);
  }

  for (const name of ASSET_NAMES) publish(name, await makeAsset(name));

  publish("bundler.wasm", fs.readFileSync(path.join(ROOT, "node_modules/esbuild-wasm/esbuild.wasm")));
  const define = {
    "process.env.BASE_PATH": JSON.stringify(basePath),
    "process.env.ENGINE_FILES": JSON.stringify(JSON.stringify(files)),
    "process.env.PACKAGE_REGISTRY_URL": JSON.stringify(packageRegistry()),
  };
  publish("packages.js", (await bundle("lib/packages/worker.ts", { format: "iife", define }))["main.js"]);
  const compiler = await bundle("lib/compiler/service/worker.ts", {
    format: "iife",
    plugins: [slimTypeScriptPlugin],
    define,
  });
  publish("compiler.js", compiler["main.js"]);

  const editor = await bundle(
    { editor: "lib/page/editor/monaco-entry.ts", "editor-tools": "lib/page/editor/monaco-tools-entry.ts" },
    {
      format: "esm",
      splitting: true,
      chunkNames: "editor-core",
      loader: { ".ttf": "file" },
      assetNames: "[name].[hash]",
      plugins: [slimMonacoPlugin],
    },
  );
  // What the two entries share.
  publish("editor-core.js", editor["editor-core.js"]);
  for (const name of ["editor.js", "editor-tools.js", "editor.css", "editor-tools.css"])
    publish(name, editor[name].replaceAll("./editor-core.js", `./${files["editor-core.js"]}`));
  publish(
    "editor-worker.js",
    (await bundle("monaco-editor/editor/editor.worker", { format: "iife" }))["main.js"],
  );

  publish(
    "formatter.js",
    (await bundle("lib/page/engine/formatter-worker.ts", { format: "iife" }))["main.js"],
  );

  writeGenerated("engine.json", files);
}
