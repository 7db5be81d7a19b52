import { titleOfAsset } from "@/lib/libraries/asset-titles";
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

/** Holds the workers, and runs none of the reader's code itself. */
let frame: { element: HTMLIFrameElement; loaded: Promise<unknown> } | undefined;
/** A worker that is started and never used, so that the next run need not wait for one. */
let spare: Sandbox | undefined;

/** The worker's port, and the frame's for ending it. Messages wait in them until they are listened to. */
type Sandbox = { events: MessagePort; control: MessagePort; home: HTMLIFrameElement };

function openFrame(): NonNullable<typeof frame> {
  const element = document.createElement("iframe");
  element.sandbox.add("allow-scripts");
  element.hidden = true;
  element.title = "Sandbox";
  element.srcdoc = FRAME_DOCUMENT;
  const loaded = new Promise((resolve) => element.addEventListener("load", resolve, { once: true }));
  document.body.append(element);
  return { element, loaded };
}

function startWorker(runtime: string): Sandbox {
  if (!frame?.element.isConnected) frame = openFrame();
  const { element, loaded } = frame;
  const [events, control] = [new MessageChannel(), new MessageChannel()];
  void loaded.then(() => element.contentWindow?.postMessage(runtime, "*", [events.port2, control.port2]));
  return { events: events.port1, control: control.port1, home: element };
}

export async function prepareSandbox(): Promise<void> {
  const runtime = await load("runtime.js");
  if (!spare?.home.isConnected) spare = startWorker(runtime);
}

/** Each run gets its own worker. Ending it frees every address that it made. */
const launch: Launch = async (request, receive) => {
  const runtime = await load("runtime.js");
  const { events, control, home } = spare?.home.isConnected ? spare : startWorker(runtime);
  spare = undefined;
  for (const port of [events, control]) port.onmessage = ({ data }) => receive(data);
  events.postMessage(request);
  // Now and not when this run ends, which is just when the next key is likely to come.
  void prepareSandbox();

  return (mayBeBroken) => {
    control.postMessage("end");
    for (const port of [events, control]) port.close();
    // A program that takes all memory brings down the frame's process too.
    if (mayBeBroken) home.remove();
  };
};

export const runInFrame = (
  program: Program,
  options: Pick<RunOptions, "signal" | "onProgress">,
): Promise<RunResult> => runProgram(program, { ...options, launch, load });
