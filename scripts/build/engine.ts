// Builds public/engine/: the compiler, the editor, the sandbox's runtime and the libraries.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { ASSET_NAMES, makeAsset } from "@/lib/node/engine-assets";
import { ROOT } from "@/lib/node/paths";
import { writeGenerated } from "@/lib/node/generated";
import { slimTypeScriptPlugin } from "./slim-typescript";

const ENGINE_DIR = path.join(ROOT, "public/engine");

async function bundle(entry: string, options: BuildOptions): Promise<Record<string, string>> {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    absWorkingDir: ROOT,
    outdir: ENGINE_DIR,
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    write: false,
    ...options,
  });
  // Monaco's icon font, which its stylesheet fetches only when an icon is shown.
  for (const file of outputFiles) if (file.path.endsWith(".ttf")) fs.writeFileSync(file.path, file.contents);
  return Object.fromEntries(outputFiles.map((file) => [path.extname(file.path), file.text]));
}

export async function buildEngine(basePath: string): Promise<void> {
  fs.rmSync(ENGINE_DIR, { recursive: true, force: true });
  fs.mkdirSync(ENGINE_DIR, { recursive: true });
  const files: Record<string, string> = {};

  /** With a hash in its name a file can be cached for good, and two releases cannot mix. */
  function publish(name: string, text: string): void {
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
    files[name] = name
      .replace(/^@/, "")
      .replaceAll("/", "-")
      .replace(/\.\w+$/, `.${hash}$&`);
    fs.writeFileSync(path.join(ENGINE_DIR, files[name]), text);
  }

  for (const name of ASSET_NAMES) publish(name, await makeAsset(name));

  const compiler = await bundle("lib/compiler/service/worker.ts", {
    format: "iife",
    plugins: [slimTypeScriptPlugin],
    define: {
      "process.env.BASE_PATH": JSON.stringify(basePath),
      "process.env.ENGINE_FILES": JSON.stringify(JSON.stringify(files)),
    },
  });
  publish("compiler.js", compiler[".js"]);

  const editor = await bundle("lib/page/editor/monaco-entry.ts", {
    format: "esm",
    loader: { ".ttf": "file" },
    assetNames: "[name].[hash]",
  });
  publish("editor.js", editor[".js"]);
  publish("editor.css", editor[".css"]);
  publish(
    "editor-worker.js",
    (await bundle("monaco-editor/editor/editor.worker", { format: "iife" }))[".js"],
  );

  publish("formatter.js", (await bundle("lib/page/engine/formatter-entry.ts", { format: "esm" }))[".js"]);

  writeGenerated("engine.json", files);
}
