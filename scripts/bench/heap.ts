import { EventEmitter, once } from "node:events";
import type { Browser } from "@playwright/test";

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

/** Compiled code is counted apart: it grows while the engine optimises, and says nothing about leaks. */
function sizesOf({ snapshot: { meta }, nodes }: HeapSnapshot): { dataMb: number; codeMb: number } {
  const [type, size] = ["type", "self_size"].map((field) => meta.node_fields.indexOf(field));
  const sizes = { dataMb: 0, codeMb: 0 };
  for (let at = 0; at < nodes.length; at += meta.node_fields.length) {
    sizes[meta.node_types[0][nodes[at + type]] === "code" ? "codeMb" : "dataMb"] += nodes[at + size] / 1e6;
  }
  return sizes;
}

/** Playwright gives no protocol session for a worker, so every target is reached through the browser's. */
export async function heapOf(browser: Browser, targetId: string): Promise<ReturnType<typeof sizesOf>> {
  const root = await browser.newBrowserCDPSession();
  const { sessionId } = await root.send("Target.attachToTarget", { targetId, flatten: false });
  const replies = new EventEmitter();
  let json = "";
  root.on("Target.receivedMessageFromTarget", ({ message }) => {
    const { id, method, params, error } = JSON.parse(message);
    if (method === "HeapProfiler.addHeapSnapshotChunk") json += params.chunk;
    else if (id) replies.emit(error ? "error" : "done", error);
  });
  const message = JSON.stringify({ id: 1, method: "HeapProfiler.takeHeapSnapshot" });
  await Promise.all([once(replies, "done"), root.send("Target.sendMessageToTarget", { sessionId, message })]);
  await root.detach();
  return sizesOf(JSON.parse(json));
}
