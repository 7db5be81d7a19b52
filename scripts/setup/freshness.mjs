import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const SOURCES = [
  "app",
  "components",
  "content",
  "lib",
  "scripts",
  "mdx-components.tsx",
  "next.config.mjs",
  "package-lock.json",
];
const BUILD_RECORD = "build.json";

/** @param {string} source @returns {string[]} */
function filesOf(source) {
  if (!fs.statSync(source).isDirectory()) return source.endsWith(".test.ts") ? [] : [source];
  return fs
    .readdirSync(source)
    .sort()
    .flatMap((name) => filesOf(path.join(source, name)));
}

/** @param {string[]} sources @returns {string} */
export function fingerprint(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesOf)) hash.update(file).update(fs.readFileSync(file));
  return hash.digest("hex");
}

/** @param {string} basePath @returns {string} */
const describeBuild = (basePath) =>
  JSON.stringify({ basePath, siteUrl: process.env.SITE_URL, sources: fingerprint(SOURCES) });

/** Written last, so a build that failed halfway never counts as fresh. @param {string} outDir @param {string} basePath */
export function recordBuild(outDir, basePath) {
  fs.writeFileSync(path.join(outDir, BUILD_RECORD), describeBuild(basePath));
}

/** @param {string} outDir @param {string} basePath @returns {boolean} */
export function isBuildFresh(outDir, basePath) {
  const record = path.join(outDir, BUILD_RECORD);
  return fs.existsSync(record) && fs.readFileSync(record, "utf8") === describeBuild(basePath);
}
