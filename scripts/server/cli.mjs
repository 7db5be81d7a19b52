#!/usr/bin/env node
// Starts the command, which the build bundles from lib/cli/.
import fs from "node:fs";
import { fileURLToPath } from "node:url";

const bundle = new URL("../../dist/command/main.js", import.meta.url);
if (fs.existsSync(bundle)) {
  const { main } = await import(bundle.href);
  await main(fileURLToPath(new URL("../..", import.meta.url)));
} else {
  console.error("chainlens: The site has not been built. Run npm run build in a checkout.");
  process.exitCode = 1;
}
