// DevTools' throttling slows only a page's own thread, and both sides compile in a worker. This slows every thread.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Browser } from "@playwright/test";

/** In a thread, since timers in the busy main one would not keep the rhythm. */
const PAUSER = `const { pids, times, stop } = require("node:worker_threads").workerData;
const signal = (name) => pids.forEach((pid) => { try { process.kill(pid, name); } catch {} });
for (let [ran, paused] = [0, 0]; !Atomics.load(stop, 0); ) {
  const stoppedAt = performance.now();
  signal("SIGSTOP");
  Atomics.wait(stop, 0, 0, Math.max(0, ran * (times - 1) - paused));
  signal("SIGCONT");
  const resumedAt = performance.now();
  Atomics.wait(stop, 0, 0, 2);
  paused += resumedAt - stoppedAt;
  ran += performance.now() - resumedAt;
}`;

/** Lets the pages that are open run for 2 ms at a time, and for one part in `times`. It needs POSIX signals. */
export async function withSlowCpu<Result>(
  browser: Browser,
  times: number,
  measure: () => Promise<Result>,
): Promise<Result> {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  await devtools.detach();
  const pids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const pauser = new Worker(PAUSER, { eval: true, execArgv: [], workerData: { pids, times, stop } });
  await once(pauser, "online");
  try {
    return await measure();
  } finally {
    Atomics.store(stop, 0, 1);
    await once(pauser, "exit");
  }
}
