import { SUB_PATH } from "./support/builds";
import { expect, startSite, test } from "./support/test";

test.use({ serviceWorkers: "allow" });

const cached = (page) =>
  expect
    .poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 90_000 })
    .toBe(true);

// releases.spec.ts goes offline at a host's root.
test("under a sub-path, one visit is enough to read, edit, run, check and share offline", async ({
  page,
  bench,
}) => {
  const site = await startSite(SUB_PATH.OUT_DIR);
  await bench.goto(`${site.url}play/`);
  expect(site.requests.join()).not.toContain("learn/");
  await cached(page);
  expect(
    site.requests.filter(
      (url) => !url.startsWith(new URL(site.url).pathname) || /engine\/(zod|kysely)/.test(url),
    ),
  ).toEqual([]);
  await site.stop();

  await bench.goto(`${site.url}learn/step-builders/#exercise`);
  await bench.button("Check").click();
  await expect(page.getByTestId("check-result")).toHaveAttribute("data-passed", "false");
  await page.locator('a[rel="next"]').click();
  await expect(page).toHaveURL(`${site.url}learn/accumulating-types/`);
  await bench.ready();
  await bench.replaceText('console.log("off".concat("line").trim())');
  const url = await bench.shareUrl();
  expect(url).toContain(`${site.url}play/#v1/`);
  await bench.goto(url);
  expect(await bench.run()).toEqual(["offline"]);
});
