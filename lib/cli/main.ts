#!/usr/bin/env node
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { openFile } from "./project/open.mjs";
import { isLoopback } from "./project/routes.mjs";
import { serve } from "./serve.mjs";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/** Not 3000, which the project's own server may want. A steady port keeps the drafts that the browser has for it. */
const OPEN_PORT = 7311;

const HELP = `Serves Chainlens, a course and playground for method chaining in TypeScript.

Usage: chainlens [options]
       chainlens open <file>[:line] [options]

The second form shows a file of your own project, with that project's types. It never writes to it.

  --port <number>   The port to listen on; 0 picks a free one (default: $PORT, or 3000; with open, ${OPEN_PORT} or a free one)
  --host <address>  The address to listen on (default: 127.0.0.1, this computer only)
  --no-browser      With open: print the address, and start no browser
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
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: "string", short: "p" },
      host: { type: "string" },
      "no-browser": { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  if (values.help) return console.log(HELP);
  if (values.version)
    return console.log(JSON.parse(fs.readFileSync(path.join(PACKAGE, "package.json"), "utf8")).version);

  const [command, target, ...others] = positionals;
  if (command !== undefined && command !== "open")
    throw new Error(`There is no command named "${command}". See chainlens --help.`);
  if (command && (!target || others.length > 0))
    throw new Error("Name one file: chainlens open src/report.ts");
  const chosenPort = values.port ?? (process.env.PORT || undefined);
  const port = chosenPort ?? String(command ? OPEN_PORT : 3000);
  const { host = "127.0.0.1" } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  // Node would take an empty host for every address.
  if (!host) throw new Error("--host needs an address, such as 127.0.0.1 or 0.0.0.0.");
  const folder = path.join(PACKAGE, "out");
  if (!fs.existsSync(path.join(folder, "build.json")))
    throw new Error("The site has not been built. Run npm run build in a checkout.");

  /** @param {import("./serve.mjs").Intercept} [intercept] */
  const listen = (intercept) =>
    serve({ folder, port: Number(port), host, intercept }).catch((error) => {
      if (command && !chosenPort && error.code === "EADDRINUSE")
        return serve({ folder, port: 0, host, intercept });
      throw new Error(explain(error, host, port));
    });
  if (!command) return console.log(`Chainlens is at ${(await listen()).url}`);
  if (!isLoopback(host))
    throw new Error(
      `open serves your project's source, so it listens only on loopback, and not on "${host}".`,
    );
  await openFile(target, {
    pageFolder: path.join(PACKAGE, "dist"),
    opensBrowser: !values["no-browser"],
    listen,
  });
}

main().catch((/** @type {NodeJS.ErrnoException} */ error) => {
  console.error(
    `chainlens: ${error.message}${error.code?.startsWith("ERR_PARSE_ARGS") ? "\nSee chainlens --help." : ""}`,
  );
  process.exitCode = 1;
});
