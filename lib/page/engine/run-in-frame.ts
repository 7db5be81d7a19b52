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

interface Sandbox {
  /** The worker's, and the frame's own for a failure to start. Messages wait in them until they are listened to. */
  ports: MessagePort[];
  frame: HTMLIFrameElement;
}

function startSandbox(runtime: string): Sandbox {
  const channels = [new MessageChannel(), new MessageChannel()];
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox";
  frame.srcdoc = FRAME_DOCUMENT;
  const theirs = channels.map(({ port2 }) => port2);
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(runtime, "*", theirs), {
    once: true,
  });
  document.body.append(frame);
  return { frame, ports: channels.map(({ port1 }) => port1) };
}

/** Started and never used, so that the next run need not wait for one. */
let spare: Sandbox | undefined;

export async function prepareSandbox(): Promise<void> {
  const runtime = await load("runtime.js");
  if (!spare?.frame.isConnected) spare = startSandbox(runtime);
}

/** Each run gets its own frame. Removing the frame ends its worker and frees every address that it made. */
const launch: Launch = async (request, receive) => {
  const runtime = await load("runtime.js");
  const { frame, ports } = spare?.frame.isConnected ? spare : startSandbox(runtime);
  spare = undefined;
  for (const port of ports) port.onmessage = ({ data }) => receive(data);
  ports[0].postMessage(request);

  return () => {
    for (const port of ports) port.close();
    // Before the old frame goes, or a browser that gives such frames a process would end that too.
    spare ??= startSandbox(runtime);
    frame.remove();
  };
};

export const runInFrame = (
  program: Program,
  options: Pick<RunOptions, "signal" | "onProgress">,
): Promise<RunResult> => runProgram(program, { ...options, launch, load });
