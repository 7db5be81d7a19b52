import { expect, test } from "./test";
import { Workbench } from "./workbench";

/** It has no workbench, so coming here ends the last test's session and editor. */
const BETWEEN_TESTS = "/cheat-sheet/";

const followLink = (page, url) => page.evaluate((to) => window.next.router.push(to), url);

class WarmWorkbench extends Workbench {
  async goto(url) {
    if (!this.page.url().endsWith(BETWEEN_TESTS)) return super.goto(url);
    await followLink(this.page, url);
    await this.ready();
  }
}

/**
 * Starting Monaco and the compiler takes longer than most tests, so these share one tab, and move by the site's own
 * navigation with the storage emptied. A test needs the plain `test` if it counts downloads, changes the tab
 * (routes, scripts, theme, media, a failed save) or opens another.
 */
export const warmTest = test.extend({
  tab: [
    async ({ browser, site }, use, { project }) => {
      const { viewport, serviceWorkers, actionTimeout } = project.use;
      const context = await browser.newContext({ viewport, serviceWorkers, baseURL: site.url });
      context.setDefaultTimeout(actionTimeout);
      const page = await context.newPage();
      await page.goto(BETWEEN_TESTS);
      await use(page);
      await context.close();
    },
    { scope: "worker" },
  ],
  context: ({ tab }, use) => use(tab.context()),
  page: async ({ tab, viewport }, use) => {
    await tab.waitForFunction(() => window.next?.router);
    await use(tab);
    await tab.waitForFunction(() => window.next?.router);
    await followLink(tab, BETWEEN_TESTS);
    await expect(tab.getByRole("heading", { level: 1 })).toHaveText("Cheat sheet");
    await tab.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await tab.setViewportSize(viewport);
    await tab.mouse.move(0, 0);
  },
  bench: ({ page }, use) => use(new WarmWorkbench(page)),
});
