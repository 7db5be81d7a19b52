// Nothing here or in its imports may create an error as it loads: for its stack, V8 would parse the whole bundle again.
import type { RunRequest } from "@/lib/model/protocol";
import { type Host, start } from "./start";
import { printWebClassesAsNodeDoes } from "./console/web-printing";

// The frame's policy is what closes the network. These would only let code pester the frame or outlive its run.
// WebKit gives even an opaque origin `caches`, which other engines refuse it.
const WITHDRAWN = ["postMessage", "close", "Worker", "SharedWorker", "BroadcastChannel", "caches"];

addEventListener(
  "message",
  ({ ports: [port] }: MessageEvent) => {
    for (const name of WITHDRAWN) {
      for (let owner: object | null = globalThis; owner; owner = Reflect.getPrototypeOf(owner)) {
        Reflect.deleteProperty(owner, name);
      }
    }
    printWebClassesAsNodeDoes();
    const host: Host = {
      post: port.postMessage.bind(port),
      addressOf: (code) => URL.createObjectURL(new Blob([code], { type: "text/javascript" })),
      onUncaught(report) {
        addEventListener("error", (event) => {
          event.preventDefault();
          report(event.error);
        });
        addEventListener("unhandledrejection", (event) => {
          event.preventDefault();
          report(event.reason);
        });
      },
    };
    // A browser that cannot load modules at all must not look like a fault in the reader's code.
    const loadsModules = import(host.addressOf("export {};")).then(
      () => true,
      () => false,
    );
    port.onmessage = async ({ data }: MessageEvent<RunRequest>) => {
      port.onmessage = null;
      if (await loadsModules) void start(data, host);
      else host.post({ type: "failed-to-start" });
    };
  },
  { once: true },
);
