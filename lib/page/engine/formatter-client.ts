import { wrap } from "comlink";
import { DownloadError } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import type { Engine, Formatted } from "./engine";

/** In a worker, since Prettier takes seconds on a long file. */
export const formatInWorker: Engine["format"] = (text, language, cursor) => {
  const worker = new Worker(engineUrl("formatter.js"));
  return new Promise<Formatted>((resolve, reject) => {
    worker.onerror = () => reject(new DownloadError("The formatter"));
    wrap<Engine["format"]>(worker)(text, language, cursor).then(resolve, reject);
  }).finally(() => worker.terminate());
};
