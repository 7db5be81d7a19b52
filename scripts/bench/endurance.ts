import { EventEmitter, once } from "node:events";
import type { Browser, CDPSession, Page } from "@playwright/test";
import { OURS, putCursorInLastLink, sampleFile, shownAt } from "./subjects";

export interface Footprint {
  pageMb: number;
  compilerMb: number;
  nodes: number;
  workers: number;
  frames: number;
}

/** Playwright gives no protocol session for a worker, so this one is reached through the browser's. */
async function workerHeap(root: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await root.send("Target.attachToTarget", { targetId, flatten: false });
  const replies = new EventEmitter();
  root.on("Target.receivedMessageFromTarget", ({ message }) => {
    const { id, result, error } = JSON.parse(message);
    if (id) replies.emit(error ? "error" : "result", error ? new Error(error.message) : result);
  });
  async function send(method: string): Promise<{ usedSize: number }> {
    const message = JSON.stringify({ id: 1, method });
    const [[result]] = await Promise.all([once(replies, "result"), root.send("Target.sendMessageToTarget", { sessionId, message })]);
    return result;
  }
  await send("HeapProfiler.collectGarbage");
  const { usedSize } = await send("Runtime.getHeapUsage");
  await root.send("Target.detachFromTarget", { sessionId });
  return usedSize;
}

async function footprint(browser: Browser, page: Page): Promise<Footprint> {
  // A terminated worker takes a moment to go.
  await page.waitForTimeout(3_000);
  const [root, tab] = [await browser.newBrowserCDPSession(), await page.context().newCDPSession(page)];
  await tab.send("HeapProfiler.collectGarbage");
  const workers = (await root.send("Target.getTargets")).targetInfos.filter(({ type }) => type === "worker");
  const compiler = workers.find(({ url }) => url.includes("compiler"));
  if (!compiler) throw new Error("The compiler's worker was not found.");
  return {
    pageMb: (await tab.send("Runtime.getHeapUsage")).usedSize / 1e6,
    compilerMb: (await workerHeap(root, compiler.targetId)) / 1e6,
    nodes: (await tab.send("Memory.getDOMCounters")).nodes,
    workers: workers.length,
    frames: page.frames().length - 1,
  };
}

/** The footprint after a warm-up, and after each of `stages` more edits and runs. */
export async function endurance(browser: Browser, page: Page, stages: number[]): Promise<Footprint[]> {
  await page.goto(OURS.url(sampleFile(20)));
  await shownAt(page, OURS.answer, "Slot<1>");
  await putCursorInLastLink(page);
  const footprints: Footprint[] = [];
  let edits = 0;
  for (const count of stages) {
    for (let turn = 0; turn < count; turn++) {
      const runs = await page.getByTestId("workbench").getAttribute("data-runs");
      await page.keyboard.press("Backspace");
      await page.keyboard.press(String(1 + (++edits % 9)));
      await page.keyboard.press("ControlOrMeta+Enter");
      await page.waitForFunction(`document.querySelector('[data-state="ready"]')?.dataset.runs > ${runs}`);
    }
    footprints.push(await footprint(browser, page));
  }
  return footprints;
}
