import { titleOfAsset } from "@/lib/model/site/asset-titles";
import { downloadText } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { FRAME_DOCUMENT } from "./frame-document";
import type { Program } from "@/lib/model/protocol";
import { type Launch, type RunOptions, runProgram } from "@/lib/host/run-program";
import type { RunResult } from "@/lib/model/run-result";

const downloaded = new Map<string, string>();

async function load(name: string): Promise<string> {
  const text = downloaded.get(name) ?? (await downloadText(engineUrl(name), titleOfAsset(name)));
  downloaded.set(name, text);
  return text;
}

/** Each run gets its own frame. Removing the frame ends its worker and frees every address that it made. */
const launch: Launch = async (request, receive) => {
  const runtime = await load("runtime.js");
  const channels = [new MessageChannel(), new MessageChannel()];
  for (const { port1 } of channels) port1.onmessage = ({ data }) => receive(data);

  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox";
  frame.srcdoc = FRAME_DOCUMENT;
  const ports = channels.map(({ port2 }) => port2);
  frame.addEventListener("load", () => frame.contentWindow?.postMessage({ runtime, request }, "*", ports), {
    once: true,
  });
  document.body.append(frame);

  return () => {
    for (const { port1 } of channels) port1.close();
    frame.remove();
  };
};

export const runInFrame = (
  program: Program,
  options: Pick<RunOptions, "signal" | "onProgress">,
): Promise<RunResult> => runProgram(program, { ...options, launch, load });
