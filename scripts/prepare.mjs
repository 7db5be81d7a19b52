// npm runs this when it packs the package, when it installs it from git, and after a plain install in a
// checkout. Only the first two need the site built, since out/ is what the package ships.
import fs from "node:fs";
import path from "node:path";
import { ensureBuild, ensurePackages } from "./setup/ensure.mjs";

const {
  npm_command: command = "",
  INIT_CWD: startedIn = ".",
  npm_config_global_prefix: prefix,
} = process.env;
const here = fs.realpathSync(".");

/**
 * During `npm install --global <git URL>`, npm links its temporary clone into the global folder by
 * mistake, unpacks through that link, and then deletes the clone. A real folder in its place mends that.
 * The dependencies are bundled for the same reason: those that npm had already unpacked there are gone.
 * @returns {void}
 */
function unlinkTemporaryClone() {
  if (!prefix || !path.basename(here).startsWith("git-clone")) return;
  const installed = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/chainlens");
  if (!fs.existsSync(installed) || fs.realpathSync(installed) !== here) return;
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

if (["pack", "publish"].includes(command) || !fs.realpathSync(startedIn).startsWith(here)) {
  unlinkTemporaryClone();
  // The npm that runs this hands its settings down, and these would send the inner install elsewhere.
  for (const name of Object.keys(process.env)) {
    if (/^npm_config_(global|prefix|location|dry_run)$/i.test(name)) delete process.env[name];
  }
  ensurePackages();
  ensureBuild();
}
