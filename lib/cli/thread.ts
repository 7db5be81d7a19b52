// The compiler's thread. Loading and checking take seconds, and meanwhile the command goes on serving the page.
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { Compiler } from "@/lib/compiler/service/compiler";
import { serviceOf } from "@/lib/compiler/service/remote";
import { LIBRARIES } from "@/lib/libraries/catalogue";
import type { CompilerRequest, ProjectEvent } from "@/lib/model/local-project";
import { messageOf } from "@/lib/model/text";
import { describeConfig, findConfig, installedVersion } from "./config";
import { ProjectWorkspace } from "./project-workspace";
import { readOpenedFile } from "./files/read-source";
import { Refusal } from "./files/readable";
import type { FromThread, ThreadSettings, ToThread } from "./thread-messages";

const PROGRESS_MS = 500;
/** The rest of the project is read only while the page has asked nothing for this long. */
const IDLE_MS = 300;

const { file, project } = workerData as ThreadSettings;
const post = (message: FromThread): void => parentPort?.postMessage(message);
const announce = (event: ProjectEvent): void => post({ type: "event", event });

let reportAt = Infinity;
const workspace = new ProjectWorkspace(file.path, (files) => {
  if (Date.now() < reportAt) return;
  reportAt = Date.now() + PROGRESS_MS;
  lastState = undefined;
  announce({ type: "progress", files });
});
const service = serviceOf(new Compiler(workspace), (activity) => post({ type: "activity", ...activity }));

let loaded: ProjectEvent | undefined;
/** What the page last heard of, so that a change to an unrelated file does not make it check again. */
let lastState: string | undefined;
let lastRead = "";
let askedAt = 0;
let isLoadingRest = false;

function reportFiles(): void {
  const files = workspace.followed();
  if (files.join() === lastRead) return;
  lastRead = files.join();
  post({ type: "read", files, uninstalled: workspace.uninstalled() });
}

function announceIfChanged(): void {
  const state = JSON.stringify([loaded, workspace.state()]);
  if (loaded && state !== lastState) announce(loaded);
  lastState = state;
}

function load(): void {
  reportAt = Date.now() + PROGRESS_MS * 2;
  const configs: string[] = [];
  try {
    const config = findConfig(file.path, project, configs);
    const opened = readOpenedFile(file);
    post({ type: "accepted", settings: describeConfig(config.inUse) });
    workspace.load(config, opened.text);
    const versions = LIBRARIES.map(({ name }) => [name, installedVersion(name, path.dirname(file.path))]);
    const options = JSON.parse(JSON.stringify(config.options));
    loaded = {
      type: "loaded",
      opened,
      options,
      config: config.inUse,
      versions: Object.fromEntries(versions),
    };
    announceIfChanged();
    lastRead = "";
    reportFiles();
  } catch (error) {
    loaded = undefined;
    lastState = undefined;
    const message = error instanceof Refusal ? error.message : `The project could not be loaded: ${error}`;
    post({ type: "refused", configs });
    announce({ type: "fault", message });
  } finally {
    reportAt = Infinity;
  }
}

async function loadRest(): Promise<void> {
  if (isLoadingRest || !workspace.hasRest) return;
  isLoadingRest = true;
  while (workspace.hasRest) {
    // Two pauses, so that a question that came during the last part is seen before the next.
    do await pause(10).then(() => pause(0));
    while (Date.now() < askedAt + IDLE_MS);
    workspace.loadMore();
  }
  isLoadingRest = false;
  reportFiles();
  announceIfChanged();
}

async function answer(id: number, { name, args }: CompilerRequest): Promise<void> {
  try {
    if (!Object.hasOwn(service, name)) throw new Error(`The compiler has no question named ${name}.`);
    const method = service[name as keyof typeof service] as (...args: unknown[]) => Promise<unknown>;
    // JSON writes an argument that was left out as null.
    post({ type: "answer", id, answer: await method(...args.map((one) => one ?? undefined)) });
    // An import that was typed in the page may have added a file to follow.
    if (name === "analyse") reportFiles();
  } catch (error) {
    post({ type: "answer", id, failure: messageOf(error) });
  }
  askedAt = Date.now();
  if (name === "analyse") void loadRest();
}

parentPort?.on("message", (message: ToThread) =>
  message.type === "load" ? load() : void answer(message.id, message),
);
