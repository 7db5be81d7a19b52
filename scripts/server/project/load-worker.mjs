// Loading takes seconds, so it has a thread of its own, and the server goes on serving the page.
import path from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { installedVersion } from "./config.mjs";
import { loadProject } from "./load.mjs";
import { withText } from "./opened-file.mjs";
import { Refusal } from "./readable.mjs";
import ts from "./typescript.mjs";

const PROGRESS_MS = 500;

/** @type {{ file: ReturnType<typeof import("./opened-file.mjs").findFile>, longest: number, libraries: string[] }} */
const { file, longest, libraries } = workerData;

let isFirst = true;
const FIRST_STEPS = {
  onConfig() {
    withText(file, ts.sys.readFile(file.path), longest);
    parentPort?.postMessage({ isAccepted: true });
  },
  onStandardLibrary: (/** @type {unknown} */ standardLibrary) => parentPort?.postMessage({ standardLibrary }),
};

parentPort?.on("message", (/** @type {string[]} */ typedImports) => {
  let reportAt = Date.now() + PROGRESS_MS * 2;
  function report(/** @type {number} */ files) {
    if (Date.now() < reportAt) return;
    reportAt = Date.now() + PROGRESS_MS;
    parentPort?.postMessage({ files });
  }
  try {
    const loaded = loadProject(file.path, typedImports, { onFile: report, ...(isFirst && FIRST_STEPS) });
    isFirst = false;
    const versions = Object.fromEntries(
      libraries.map((name) => [name, installedVersion(name, path.dirname(file.path))]),
    );
    parentPort?.postMessage({ ...loaded, versions });
  } catch (error) {
    parentPort?.postMessage({
      fault: error instanceof Refusal ? error.message : `The project could not be loaded: ${error}`,
    });
  }
});
