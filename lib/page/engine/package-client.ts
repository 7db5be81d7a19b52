import type { LoadResult } from "@/lib/model/packages";
import { DownloadError } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import type { LoadingMessage } from "@/lib/packages/worker";
import type { Engine } from "./engine";

/** In a worker of its own, so that ending it ends every request and frees the bundler's memory. */
export const loadInWorker: Engine["loadPackages"] = (loading, signal, onProgress) => {
  const worker = new Worker(engineUrl("packages.js"));
  return new Promise<LoadResult | undefined>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve(undefined));
    worker.onerror = ({ message }) =>
      message
        ? resolve({ failures: [`The packages could not be loaded: ${message}`] })
        : reject(new DownloadError("The package loader"));
    worker.onmessage = ({ data }: MessageEvent<LoadingMessage>) =>
      "progress" in data ? onProgress(data.progress) : resolve(data);
    worker.postMessage(loading);
  }).finally(() => worker.terminate());
};
