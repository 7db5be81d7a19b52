import { loader } from "@monaco-editor/react";
import { DownloadError } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { registerLanguage } from "./language";
import type * as Entry from "./monaco-entry";
import { registerProviders } from "./providers";
import { defineThemes } from "./themes";

let loading: Promise<void> | undefined;
let failures = 0;

function loadStyles(): Promise<void> {
  const link = Object.assign(document.createElement("link"), {
    rel: "stylesheet",
    href: engineUrl("editor.css"),
  });
  return new Promise((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = () => {
      link.remove();
      reject(new Error("The stylesheet failed to load."));
    };
    document.head.append(link);
  });
}

async function load(): Promise<void> {
  // A browser remembers a failed import by its address, so a retry needs another.
  const url = engineUrl("editor.js") + (failures ? `?retry=${failures}` : "");
  const script: Promise<typeof Entry> = import(/* turbopackIgnore: true */ /* webpackIgnore: true */ url);
  const [{ monaco, grammar }] = await Promise.all([script, loadStyles()]).catch(() => {
    failures++;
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
