import fs from "node:fs";
import { writeServiceWorker } from "../scripts/build/offline";
import { SUB_PATH } from "./support/global-setup";
import { expect, startSite, test } from "./support/test";

test.use({ serviceWorkers: "allow" });

const cached = (page) =>
  expect
    .poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 90_000 })
    .toBe(true);

for (const [where, folder] of [
  ["at a host's root", "out"],
  ["under a sub-path", SUB_PATH.OUT_DIR],
]) {
  test(`${where}, one visit is enough to read, edit, run, check and share offline`, async ({
    page,
    bench,
  }) => {
    const site = await startSite(folder);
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
}

test("a new release waits until it is whole and asked for, and the work stays", async ({
  page,
  bench,
}, testInfo) => {
  const old = await startSite("out");
  await bench.goto(`${old.url}play/`);
  await bench.replaceText("// my work");
  await cached(page);
  await old.stop();

  const next = testInfo.outputPath("next-release");
  fs.cpSync("out", next, { recursive: true });
  for (const file of ["play/index.html", "cheat-sheet/index.html"])
    fs.appendFileSync(`${next}/${file}`, '<meta name="release" content="next">');
  await writeServiceWorker(next, "");
  const site = await startSite(next, Number(new URL(old.url).port));

  const isNext = page.locator('meta[name="release"]');
  await page.reload();
  await expect(bench.button("Update")).toBeVisible({ timeout: 90_000 });
  await page.reload();
  await expect(isNext).toHaveCount(0);
  await bench.button("Update").click();
  await expect(isNext).toHaveCount(1);
  await bench.expectCode("// my work");
  await site.stop();
});
