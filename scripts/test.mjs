import { ensurePackages } from "./setup/ensure.mjs";
import { must, mustSideBySide } from "./setup/shell.mjs";

const run = (/** @type {string} */ script) => `npm run --silent ${script}`;

ensurePackages();
// TypeScript makes many short-lived objects, and spends less time collecting them with more room.
process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}`;
// Most of these keep only one core busy. The build comes after the type checker, which reads files that Next rewrites.
await mustSideBySide(
  ["node scripts/setup/install-chromium.mjs", run("lint"), run("format:check"), run("test:unit")],
  [run("typecheck"), "node scripts/setup/build-if-stale.mjs"],
);
must(run("test:browser"));
