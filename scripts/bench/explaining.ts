import type { Page } from "@playwright/test";
import { median, OURS, sampleFile, shownAt } from "./subjects";

const REJECTED = '\nconst names = ["a"].slice().reduce((list, name) => [...list, name], []);';

/** Clicks a link, and gives the time to the end of the frame that shows its signature. */
const clickTime = (page: Page, name: string, place: number): Promise<number> =>
  page.evaluate<number>(`new Promise((resolve) => {
    const link = document.querySelectorAll('[data-testid="link"][data-name="${name}"]')[${place}];
    const start = performance.now();
    link.querySelector('[data-testid="link-code"]').click();
    const look = () => link.querySelector('[data-testid="signature"]')
      ? setTimeout(() => resolve(performance.now() - start))
      : requestAnimationFrame(look);
    requestAnimationFrame(look);
  })`);

/** In a file of 100 lines: for a call that is accepted, and for one whose overloads are each tried. */
export async function explanationTimes(page: Page): Promise<number[]> {
  await page.goto(OURS.url(sampleFile(100) + REJECTED));
  await shownAt(page, OURS.answer, "Slot<1>");
  await page.locator('[data-state="ready"]').waitFor();
  const times: number[][] = [[], []];
  for (let place = 0; place < 5; place++) {
    times[0].push(await clickTime(page, "filter", place));
    times[1].push(await clickTime(page, "reduce", 0));
  }
  return times.map(median);
}
