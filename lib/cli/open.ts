// `chainlens open <file>[:line]`
import type { Server } from "node:http";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { LiveProject } from "./live-project";
import { findFile } from "./opened-file";
import { projectRoutes } from "./routes";
import type { Intercept, Served } from "./serve";

interface OpenSettings {
  distFolder: string;
  /** The value of `--project`. */
  config?: string;
  opensBrowser: boolean;
  listen(intercept: Intercept, file: string): Promise<Served>;
}

/** Rejects if the first load fails. */
export async function openFile(
  target: string,
  { distFolder, config, opensBrowser, listen }: OpenSettings,
): Promise<void> {
  const file = findFile(target);
  // Most of the compiler runs only briefly. Optimising it fully would take a core from the browser as that starts.
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--min-semi-space-size=64");
  const project = new LiveProject(path.join(distFolder, "command/thread.js"), { file, project: config });
  project.listeners.add(
    (event) =>
      event.type === "progress" && console.error(`Reading the project: ${event.files} files so far.`),
  );
  const routes = projectRoutes(project, path.join(distFolder, "page"));
  let server: Server | undefined;
  try {
    // A broken config prints no address and opens no browser.
    await Promise.race([project.loaded, project.accepted]);
    const site = await listen(routes.intercept, file.path);
    server = site.server;
    const address = site.url + routes.path;
    console.log(`${file.name} is at ${address}`);
    console.error(await project.accepted);
    if (opensBrowser) {
      const { default: open } = await import("open");
      await open(address).catch(() =>
        console.error("No browser could be started. Open the address yourself."),
      );
    }
    await project.loaded;
    project.listeners.add((event) => event.type === "fault" && console.error(event.message));
    const uninstalled = await project.uninstalled;
    if (uninstalled.length > 0)
      console.error(
        `These packages are not installed, so their types are missing: ${uninstalled.join(", ")}.`,
      );
  } catch (error) {
    project.close();
    server?.close().closeAllConnections();
    throw error;
  }
}
