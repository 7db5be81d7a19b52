import { loader } from "@monaco-editor/react";
import { DownloadError, downloadText } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { registerLanguage } from "./language";
import type * as Entry from "./monaco-entry";
import type * as Tools from "./monaco-tools-entry";
import { registerProviders } from "./providers";
import { defineThemes } from "./themes";

let loading: Promise<void> | undefined;
let loadingTools: Promise<typeof Tools> | undefined;
let failures = 0;
/** Both entries must import the shared part from one address, or each would have its own Monaco. */
let coreQuery = "";

function loadStyles(name: string): Promise<void> {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: engineUrl(name) });
  return new Promise((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = () => {
      link.remove();
      reject(new Error("The stylesheet failed to load."));
    };
    document.head.append(link);
  });
}

const importFrom = <Exports>(url: string): Promise<Exports> =>
  import(/* turbopackIgnore: true */ /* webpackIgnore: true */ url);

/** A browser remembers a failed import by its address, so a retry needs other addresses, inside the entry too. */
async function importEntry<Exports>(name: string): Promise<Exports> {
  if (failures === 0) return importFrom(engineUrl(name));
  const core = JSON.stringify(location.origin + engineUrl("editor-core.js") + coreQuery);
  const text = (await downloadText(engineUrl(name), "The editor")).replace(/"\.\/editor-core[^"]*"/g, core);
  return importFrom(URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
}

async function load(): Promise<void> {
  const [{ monaco, grammar }] = await Promise.all([
    importEntry<typeof Entry>("editor.js"),
    loadStyles("editor.css"),
  ]).catch(() => {
    coreQuery = `?retry=${++failures}`;
    loading = undefined;
    throw new DownloadError("The editor");
  });

  Object.assign(globalThis, {
    MonacoEnvironment: { getWorker: () => new Worker(engineUrl("editor-worker.js")) },
  });
  registerLanguage(monaco, grammar);
  registerProviders(monaco);
  defineThemes(monaco);
  if (document.fonts.status === "loading")
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  // Without this the wrapper fetches its own copy from a CDN.
  loader.config({ monaco });
}

export const loadMonaco = (): Promise<void> => (loading ??= load());

/** Call it once the editor is on screen. */
export const loadEditorTools = (): Promise<typeof Tools> =>
  (loadingTools ??= Promise.all([
    importEntry<typeof Tools>("editor-tools.js"),
    loadStyles("editor-tools.css"),
  ]).then(
    ([tools]) => tools,
    () => {
      failures++;
      loadingTools = undefined;
      throw new DownloadError("The editor's completion and search");
    },
  ));
