#!/usr/bin/env node
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "./serve.mjs";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

const HELP = `Serves Chainlens, a course and playground for method chaining in TypeScript.

Usage: chainlens [options]

  --port <number>   The port to listen on; 0 picks a free one (default: $PORT, or 3000)
  --host <address>  The address to listen on (default: 127.0.0.1, this computer only)
  --version         Print the version
  --help            Print this help`;

/** @param {NodeJS.ErrnoException} error @param {string} host @param {string} port @returns {string} */
function explain(error, host, port) {
  if (error.code === "EADDRINUSE") return `Port ${port} is in use. Choose another with --port or PORT.`;
  if (error.code === "EACCES")
    return `You may not listen on port ${port}. Choose one above 1023 with --port or PORT.`;
  if (error.syscall === "listen" || error.syscall === "getaddrinfo")
    return `"${host}" is not an address of this computer.`;
  return error.message;
}

/** @returns {Promise<void>} */
async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: "string", short: "p" },
      host: { type: "string" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  if (values.help) return console.log(HELP);
  if (values.version)
    return console.log(JSON.parse(fs.readFileSync(path.join(PACKAGE, "package.json"), "utf8")).version);

  const { port = process.env.PORT || "3000", host = "127.0.0.1" } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  // Node would take an empty host for every address.
  if (!host) throw new Error("--host needs an address, such as 127.0.0.1 or 0.0.0.0.");
  const folder = path.join(PACKAGE, "out");
  if (!fs.existsSync(path.join(folder, "build.json")))
    throw new Error("The site has not been built. Run npm run build in a checkout.");

  const { url } = await serve({ folder, port: Number(port), host }).catch((error) => {
    throw new Error(explain(error, host, port));
  });
  console.log(`Chainlens is at ${url}`);
}

main().catch((/** @type {NodeJS.ErrnoException} */ error) => {
  console.error(
    `chainlens: ${error.message}${error.code?.startsWith("ERR_PARSE_ARGS") ? "\nSee chainlens --help." : ""}`,
  );
  process.exitCode = 1;
});
