// Loading takes seconds, so it has a thread of its own, and the server goes on serving the page.
import path from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { installedVersion } from "./config.mjs";
import { loadProject } from "./load.mjs";
import { Refusal } from "./readable.mjs";

const PROGRESS_MS = 500;

/** @type {{ file: string, libraries: string[] }} */
const { file, libraries } = workerData;

let isFirst = true;
const sendAhead = (/** @type {unknown} */ standardLibrary) => parentPort?.postMessage({ standardLibrary });

parentPort?.on("message", (/** @type {string[]} */ typedImports) => {
  let reportAt = Date.now() + PROGRESS_MS * 2;
  function report(/** @type {number} */ files) {
    if (Date.now() < reportAt) return;
    reportAt = Date.now() + PROGRESS_MS;
    parentPort?.postMessage({ files });
  }
  try {
    const loaded = loadProject(file, typedImports, report, isFirst ? sendAhead : undefined);
    isFirst = false;
    const versions = Object.fromEntries(
      libraries.map((name) => [name, installedVersion(name, path.dirname(file))]),
    );
    parentPort?.postMessage({ ...loaded, versions });
  } catch (error) {
    parentPort?.postMessage({
      fault: error instanceof Refusal ? error.message : `The project could not be loaded: ${error}`,
    });
  }
});
