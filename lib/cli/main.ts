import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { openFile } from "./open";
import { OPEN_PORT, otherPortMessage, portsFor } from "./ports";
import { isLoopback } from "./routes";
import { type Intercept, serve, type Served } from "./serve";

const HELP = `Serves Chainlens, a course and playground for method chaining in TypeScript.

Usage: chainlens [options]
       chainlens open <file>[:line] [options]

The second form shows a file of your own project, with that project's types. It never writes to it.

  --port <number>   The port to listen on; 0 picks a free one (default: $PORT, or 3000; with open, ${OPEN_PORT} or the file's own)
  --host <address>  The address to listen on (default: 127.0.0.1, this computer only)
  --project <path>  With open: the tsconfig.json to use, or its folder (default: the nearest)
  --no-browser      With open: print the address, and start no browser
  --version         Print the version
  --help            Print this help`;

function explain(error: NodeJS.ErrnoException, host: string, port: string): string {
  if (error.code === "EADDRINUSE") return `Port ${port} is in use. Choose another with --port or PORT.`;
  if (error.code === "EACCES")
    return `You may not listen on port ${port}. Choose one above 1023 with --port or PORT.`;
  if (error.syscall === "listen" || error.syscall === "getaddrinfo")
    return `"${host}" is not an address of this computer.`;
  return error.message;
}

async function run(packageFolder: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: "string", short: "p" },
      project: { type: "string" },
      host: { type: "string" },
      "no-browser": { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  if (values.help) return console.log(HELP);
  if (values.version)
    return console.log(JSON.parse(fs.readFileSync(path.join(packageFolder, "package.json"), "utf8")).version);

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
  const folder = path.join(packageFolder, "out");
  if (!fs.existsSync(path.join(folder, "build.json")))
    throw new Error("The site has not been built. Run npm run build in a checkout.");

  /** Takes the first of the ports that is free. */
  const listen = ([first, ...others]: number[], intercept?: Intercept): Promise<Served> =>
    serve({ folder, port: first, host, intercept }).catch((error) => {
      if (others.length > 0 && error.code === "EADDRINUSE") return listen(others, intercept);
      throw new Error(explain(error, host, String(first)));
    });
  if (!command) return console.log(`Chainlens is at ${(await listen([Number(port)])).url}`);
  if (!isLoopback(host))
    throw new Error(
      `open serves your project's source, so it listens only on loopback, and not on "${host}".`,
    );
  await openFile(target, {
    distFolder: path.join(packageFolder, "dist"),
    config: values.project,
    opensBrowser: !values["no-browser"],
    async listen(intercept, file) {
      const site = await listen(chosenPort ? [Number(port)] : portsFor(file), intercept);
      const taken = Number(new URL(site.url).port);
      if (!chosenPort && taken !== OPEN_PORT) console.error(otherPortMessage(taken));
      return site;
    },
  });
}

/** `packageFolder` holds package.json, out/ and dist/. */
export async function main(packageFolder: string): Promise<void> {
  await run(packageFolder).catch((error: NodeJS.ErrnoException) => {
    const hint = error.code?.startsWith("ERR_PARSE_ARGS") ? "\nSee chainlens --help." : "";
    console.error(`chainlens: ${error.message}${hint}`);
    process.exitCode = 1;
  });
}
