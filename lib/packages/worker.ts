// Started by a press of `Load packages`, and ended when it has answered or is cancelled.
import { build, initialize } from "esbuild-wasm/esm/browser.js";
import type { LoadResult } from "@/lib/model/packages";
import { DownloadError, downloadText } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { messageOf } from "@/lib/model/text";
import type { Bundler } from "./bundle";
import { type Loading, loadPackages } from "./load-packages";

export type LoadingMessage = { progress: string } | LoadResult;

async function startBundler(): Promise<Bundler> {
  const [nodeModules] = await Promise.all([
    downloadText(engineUrl("node-modules.json"), "The bundler"),
    initialize({ wasmURL: engineUrl("bundler.wasm"), worker: false }).catch(() =>
      Promise.reject(new DownloadError("The bundler")),
    ),
  ]);
  return { build, nodeModules: JSON.parse(nodeModules) };
}

const post: (message: LoadingMessage) => void = postMessage;

addEventListener("message", ({ data }: MessageEvent<Loading>) => {
  const bundler = startBundler();
  // It is awaited only if there is something to bundle.
  bundler.catch(() => {});
  loadPackages(data, bundler, (progress) => post({ progress })).then(post, (error: unknown) =>
    post({ failures: [messageOf(error)] }),
  );
});
