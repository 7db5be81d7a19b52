import type { Browser, Page } from "@playwright/test";
import { heapOf } from "./heap";
import { OURS, putCursorInLastLink, sampleFile, shownAt } from "./subjects";

type Footprint = Record<string, number>;

async function footprint(browser: Browser, page: Page): Promise<Footprint> {
  // A terminated worker takes a moment to go.
  await page.waitForTimeout(3_000);
  const { targetInfos } = await (await browser.newBrowserCDPSession()).send("Target.getTargets");
  const [tab, compiler] = ["/play/", "/compiler"].map((part) =>
    targetInfos.find(({ url }) => url.includes(part)),
  );
  if (!tab || !compiler) throw new Error("The page or the compiler's worker was not found.");
  const [ofPage, ofCompiler] = [
    await heapOf(browser, tab.targetId),
    await heapOf(browser, compiler.targetId),
  ];
  const rounded = (megabytes: number): number => Number(megabytes.toFixed(2));
  return {
    "page data, MB": rounded(ofPage.dataMb),
    "compiler data, MB": rounded(ofCompiler.dataMb),
    "compiled code, MB": rounded(ofPage.codeMb + ofCompiler.codeMb),
    workers: targetInfos.filter(({ type }) => type === "worker").length,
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
