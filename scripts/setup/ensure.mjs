// Plain JavaScript with no packages, because it runs before any are installed.
import fs from "node:fs";
import { siteSettings } from "../site-settings.mjs";
import { fingerprint, isBuildFresh } from "./freshness.mjs";
import { must } from "./shell.mjs";

const INSTALL_RECORD = "node_modules/.chainlens-lockfile";

/** Whether node_modules has each direct dependency, at its pinned version. @returns {boolean} */
function hasPinnedPackages() {
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = `node_modules/${name}/package.json`;
    return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).version === version;
  });
}

/** @returns {void} */
export function ensurePackages() {
  const lockfile = fingerprint(["package-lock.json"]);
  // With no record, the packages were installed by hand, and only their versions can tell.
  const isOutdated = fs.existsSync(INSTALL_RECORD) && fs.readFileSync(INSTALL_RECORD, "utf8") !== lockfile;
  if (isOutdated || !hasPinnedPackages()) must("npm ci --include=dev --no-audit --no-fund");
  fs.writeFileSync(INSTALL_RECORD, lockfile);
}

/** @returns {void} */
export function ensureBuild() {
  const { outDir, basePath } = siteSettings();
  if (!isBuildFresh(outDir, basePath)) must("npm run build");
}
