import type { Page } from "@playwright/test";
import { OURS, shownAt } from "./subjects";

const chain = (_: unknown, n: number): string =>
  `const late${n} = invoices${n}\n  .filter((invoice) => invoice.days > ${n})\n  .map((invoice) => invoice.client.name)\n  .toSorted()\n  .join();`;

/** From a press of the named button to the first frame in which a link has returned. */
export async function pressToValues(page: Page, name: string): Promise<number> {
  await page.locator('[data-state="ready"]').waitFor();
  await page.evaluate("addEventListener('click', (event) => (window.pressedAt ??= event.timeStamp), true)");
  await page.getByRole("button", { name, exact: true }).click();
  const shown = await shownAt(
    page,
    `document.querySelector('[data-outcome="returned"]') && "returned"`,
    "returned",
  );
  return shown - (await page.evaluate<number>("pressedAt"));
}

/** For a file of 100 lines, in which each of 20 chains lacks its data. */
export async function makeItRunTime(page: Page): Promise<number> {
  await page.goto(OURS.url(Array.from({ length: 20 }, chain).join("\n")));
  return pressToValues(page, "Make it run");
}
