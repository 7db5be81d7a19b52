import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { packageRegistry } from "../site-settings.mjs";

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
export const BUILD_RECORD = "build.json";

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

/**
 * The name of the release that these sources and settings make. The pages, the service worker and Next all use it.
 * @param {string} basePath @returns {string}
 */
export const releaseOf = (basePath) =>
  createHash("sha256")
    .update(JSON.stringify([basePath, process.env.SITE_URL, packageRegistry(), fingerprint(SOURCES)]))
    .digest("hex")
    .slice(0, 16);

/** @param {string} outDir @param {string} basePath @returns {boolean} */
export function isBuildFresh(outDir, basePath) {
  if (outDir === "out" && !fs.existsSync("dist")) return false;
  const record = path.join(outDir, BUILD_RECORD);
  return (
    fs.existsSync(record) && fs.readFileSync(record, "utf8").includes(`"release":"${releaseOf(basePath)}"`)
  );
}
