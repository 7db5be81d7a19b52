import { ensureChromium } from "./setup/chromium.mjs";
import { ensurePackages } from "./setup/ensure.mjs";
import { must, mustSideBySide } from "./setup/shell.mjs";

const run = (/** @type {string} */ script) => `npm run --silent ${script}`;

ensurePackages();
process.env.CHROMIUM_PATH = await ensureChromium();
// Most of these keep only one core busy. The build comes after the type checker, which reads files that Next rewrites.
await mustSideBySide(
  [run("lint"), run("format:check"), run("test:unit")],
  [run("typecheck"), "node scripts/setup/build-if-stale.mjs"],
);
must(run("test:browser"));
