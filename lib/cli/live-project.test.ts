import { expect, onTestFinished, test } from "vitest";
import { LIMIT_MESSAGES } from "@/lib/model/limits";
import { LiveProject } from "./live-project";
import { temporaryProject } from "./testing/temporary-project";

const LIMIT_MS = 200;
/** Stands in for the compiler. Its load takes longer than the limit, and it answers with its thread's id. */
const THREAD = `
const { parentPort, threadId } = require("node:worker_threads");
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
parentPort.on("message", ({ type, id, name, args }) => {
  if (type === "load") return sleep(${LIMIT_MS + 100});
  if (name !== "compile" && args[0] !== "fine") {
    parentPort.postMessage({ type: "activity", workingOn: args[0] });
    if (args[0] === "crashes") throw new Error("out of memory");
    sleep(Infinity);
  }
  parentPort.postMessage({ type: "answer", id, answer: threadId });
});`;

test.each([
  ["hangs", LIMIT_MESSAGES.checkTime],
  ["crashes", expect.stringContaining("out of memory")],
])(
  "a thread that %s is replaced, and is not asked about that text again until a file changes",
  async (text, restart) => {
    const project = new LiveProject(
      `${temporaryProject({ "thread.cjs": THREAD })}/thread.cjs`,
      {},
      text === "hangs" ? LIMIT_MS : 60_000,
    );
    project.loaded.catch(() => {});
    onTestFinished(() => project.close());
    const ask = (source, name = "analyse") => project.ask({ name, args: [source] });

    const first = await ask("fine");
    expect(first.answer).toBeTypeOf("number");
    expect(await Promise.all([ask(text), ask("fine")])).toEqual([{ restart }, { restart }]);
    const second = await ask(text, "compile");
    expect(second.answer).toBeGreaterThan(first.answer);

    expect(await ask(text)).toEqual({ restart });
    expect(await ask("fine")).toEqual(second);
    project.reload();
    await ask(text);
    expect((await ask("fine")).answer).toBeGreaterThan(second.answer);
  },
);
