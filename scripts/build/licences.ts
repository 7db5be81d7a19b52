import fs from "node:fs";
import path from "node:path";
import { LIBRARIES } from "@/lib/libraries/catalogue";
import { BROWSER_VERSIONS } from "@/lib/model/packages";
import { ROOT } from "@/lib/node/paths";

/** What the site ships besides the libraries. The licences of their own dependencies follow each. */
const SHIPPED = [
  "typescript",
  "monaco-editor",
  "@monaco-editor/react",
  "node-inspect-extracted",
  "react",
  "react-dom",
  "acorn",
  "esbuild-wasm",
  "idb-keyval",
  "modern-tar",
  "resolve.exports",
  "semver",
  "comlink",
  "dequal",
  "diff",
  "fflate",
  "lz-string",
  "lucide-react",
  "minisearch",
  "prettier",
  "valibot",
  "zustand",
  "@jridgewell/trace-mapping",
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
];

/** happy-dom's other dependencies are for Node, and are left out of its bundle. */
const DOCUMENT_PACKAGES = ["happy-dom", "happy-dom/node_modules/entities", "whatwg-mimetype"];

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const folderOf = (name: string): string => path.join(ROOT, "node_modules", name);
const manifestOf = (name: string): Manifest =>
  JSON.parse(fs.readFileSync(path.join(folderOf(name), "package.json"), "utf8"));

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const texts = fs
    .readdirSync(folderOf(folder))
    .filter((file) => /^(licen[cs]e|third-?party-?notice)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folderOf(folder), file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The types of some libraries come from DefinitelyTyped, under a licence of their own. */
const typePackages = (): string[] =>
  LIBRARIES.flatMap(({ name, alias }) => [`@types/${name}`, `@types/${alias}`]).filter((name) =>
    fs.existsSync(folderOf(name)),
  );

export function writeLicences(): void {
  const names = new Set([
    ...LIBRARIES.map(({ name, madeFrom }) => madeFrom ?? name),
    ...typePackages(),
    ...SHIPPED,
    ...Object.values(BROWSER_VERSIONS).flatMap((name) => name ?? []),
  ]);
  for (const name of names) {
    for (const dependency of Object.keys(manifestOf(name).dependencies ?? {})) names.add(dependency);
  }
  // Next's dependencies are build tools, which are not shipped.
  const notices = [...names, ...DOCUMENT_PACKAGES, "next"].map(noticeOf);
  fs.writeFileSync(
    path.join(ROOT, "public/licences.txt"),
    `\uFEFF${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`,
  );
}
