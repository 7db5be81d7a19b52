// npm runs this when it packs the package, when it installs it from git, and after a plain install in a
// checkout. Only the first two need the site built, since out/ is what the package ships.
import fs from "node:fs";
import { ensureBuild, ensurePackages } from "./setup/ensure.mjs";

const { npm_command: command = "", INIT_CWD: startedIn = "." } = process.env;
const isInCheckout = fs.realpathSync(startedIn).startsWith(fs.realpathSync("."));

if (["pack", "publish"].includes(command) || !isInCheckout) {
  // The npm that runs this hands its settings down, and these would send the inner install elsewhere.
  for (const name of Object.keys(process.env))
    if (/^npm_config_(global|prefix|location|dry_run)$/i.test(name)) delete process.env[name];
  ensurePackages();
  ensureBuild();
}
