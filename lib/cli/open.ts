// `chainlens open <file>[:line]`
import fs from "node:fs";
import path from "node:path";
import { LiveProject } from "./live-project.mjs";
import { findFile } from "./opened-file.mjs";
import { projectRoutes } from "./routes.mjs";

/**
 * @param {string} target
 * @param {{ pageFolder: string, opensBrowser: boolean,
 *   listen(intercept: import("../serve.mjs").Intercept): ReturnType<typeof import("../serve.mjs").serve> }} settings
 * @returns {Promise<void>} It rejects if the first load fails.
 */
export async function openFile(target, { pageFolder, opensBrowser, listen }) {
  const file = findFile(target);
  const project = new LiveProject(
    file,
    JSON.parse(fs.readFileSync(path.join(pageFolder, "facts.json"), "utf8")),
  );
  project.listeners.add(
    (event) =>
      event.type === "progress" && console.error(`Reading the project: ${event.files} files so far.`),
  );
  const firstLoad = project.since(0, []);
  const routes = projectRoutes(project, pageFolder);
  /** @type {import("node:http").Server | undefined} */
  let server;
  try {
    // A broken config prints no address and opens no browser.
    await Promise.race([firstLoad, project.accepted]);
    const site = await listen(routes.intercept);
    server = site.server;
    const address = site.url + routes.path;
    console.log(`${file.name} is at ${address}`);
    if (opensBrowser) {
      const { default: open } = await import("open");
      await open(address).catch(() =>
        console.error("No browser could be started. Open the address yourself."),
      );
    }
    const { uninstalled = [] } = (await firstLoad) ?? {};
    if (uninstalled.length > 0)
      console.error(
        `These packages are not installed, so their types are missing: ${uninstalled.join(", ")}.`,
      );
    project.listeners.add((event) => event.type === "fault" && console.error(event.message));
  } catch (error) {
    project.close();
    server?.close().closeAllConnections();
    throw error;
  }
}
