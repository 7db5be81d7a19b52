import { standInRegistry } from "../lib/packages/testing/stand-in-registry";
import { readLink } from "../lib/page/share/read-link";
import { packageRegistry } from "../scripts/site-settings.mjs";
import { forwardRegistry } from "./support/forward-registry";
import { expect, test as base } from "./support/test";
import { codeLink } from "./support/workbench";

const REGISTRY = packageRegistry();
const CODE = 'import Tally from "tally";\nconsole.log(new Tally().up().up().count);';

// The usual watchdog allows no other host. This test checks the requests itself.
const test = base.extend({ watchdog: async ({ site: _ }, use) => use(undefined) });
test.skip(!REGISTRY, "This build cannot load packages.");

test("a package is fetched only after the press, and is then kept, shared and removed", async ({
  page,
  context,
  site,
  bench,
}) => {
  const registry = await standInRegistry([
    {
      name: "tally",
      version: "1.2.0",
      files: {
        "index.js": "module.exports = class Tally { count = 0; up() { this.count++; return this; } };",
      },
    },
    {
      name: "@types/tally",
      version: "1.2.5",
      files: { "index.d.ts": "declare class Tally { count: number; up(): this }\nexport = Tally;" },
    },
  ]);
  const asked = [];
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().stack));
  context.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && !url.startsWith(site.url)) asked.push(`${request.method()} ${url}`);
  });
  await forwardRegistry(context, registry.address);

  await test.step("a link and an embed ask no other host", async () => {
    for (const link of [codeLink(CODE).replace("play", "embed"), codeLink(CODE)]) {
      await bench.goto(link);
      await expect(bench.notices).toContainText(`Loading asks ${new URL(REGISTRY).host}`);
      expect((await bench.run()).join()).toContain("cannot be imported");
    }
    expect(asked).toEqual([]);
    expect(site.requests.join()).not.toContain(".wasm");
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    expect(policy.match(/https?:[^\s;]*/g)).toEqual([new URL(REGISTRY).origin]);
  });

  await test.step("loading shows progress and can be cancelled", async () => {
    let isHeld = true;
    const held = [];
    await context.route("**/*.tgz", (route) => (isHeld ? held.push(route) : route.fallback()));
    await bench.button("Load packages").click();
    await expect.poll(() => held.length).toBe(1);
    await expect(bench.root).toContainText(`Asking ${new URL(REGISTRY).host}.`);
    await bench.button("Cancel").click();
    await expect(bench.notices).toContainText("Load packages");
    isHeld = false;
  });

  await test.step("the package gives types and values", async () => {
    const bundler = context.waitForEvent("response", (response) => response.url().includes(".wasm"));
    await bench.button("Load packages").click();
    expect((await bundler).headers()["content-type"]).toBe("application/wasm");
    await expect(bench.link("up").last()).toHaveAttribute("data-type", "Tally");
    await expect(bench.output).toHaveText(["2"]);
    await expect(bench.notices).toHaveCount(0);
    expect([...new Set(asked)]).toEqual(
      ["tally", "tally/-/tally-1.2.0.tgz", "@types%2ftally", "@types/tally/-/tally-1.2.5.tgz"].map(
        (path) => `GET ${REGISTRY}/${path}`,
      ),
    );
  });

  await test.step("its link has the versions, and opens without the registry", async () => {
    const link = await bench.shareUrl();
    expect(readLink(new URL(link).hash).packages).toEqual({ tally: "1.2.0", "@types/tally": "1.2.5" });
    registry.close();
    asked.length = 0;
    await page.goto("about:blank");
    await bench.goto(link);
    await expect(bench.link("up").last()).toHaveAttribute("data-type", "Tally");
    expect([await bench.run(), asked]).toEqual([["2"], []]);
  });

  await test.step("it is listed and can be removed", async () => {
    await bench.button("TypeScript").click();
    await bench.button("Remove tally 1.2.0").click();
    await expect(page.getByRole("group", { name: "Loaded packages" })).toHaveCount(0);
    await page.reload();
    await expect(bench.button("Load packages")).toBeVisible();
  });
  expect(errors).toEqual([]);
});
