// Runs the site in the installed Firefox and WebKit. Playwright can drive only its own builds of them.
// Usage: npm run check:browsers -- [firefox] [webkit]
import { messageOf } from "@/lib/model/text";
import type { Browser } from "./browsers/browser";
import { CHECKS } from "./browsers/checks";
import { compareOutput, type Likeness, transcriptOf } from "./browsers/compare-output";
import { type BuiltExample, builtExamples } from "./browsers/examples";
import { openFirefox } from "./browsers/firefox";
import { PlaygroundPage } from "./browsers/playground-page";
import { openWebKit } from "./browsers/webkit";
import { serve } from "@/lib/cli/serve";
import { ensureBuild } from "./setup/ensure.mjs";
import { siteSettings } from "./site-settings.mjs";

const BROWSERS: Record<string, () => Promise<Browser>> = { firefox: openFirefox, webkit: openWebKit };

function fail(name: string, detail: string): void {
  console.log(`FAIL  ${name}\n${detail.replace(/^/gm, "      ")}`);
  process.exitCode = 1;
}

async function runChecks(page: PlaygroundPage, requests: string[]): Promise<string> {
  let passed = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      await check(page, requests);
      console.log(`ok    ${name}`);
      passed++;
    } catch (error) {
      fail(name, messageOf(error));
    }
  }
  return `${passed} of ${Object.keys(CHECKS).length} checks passed`;
}

async function compareExamples(page: PlaygroundPage, examples: BuiltExample[]): Promise<string> {
  const counts: Record<Likeness, number> = { same: 0, stack: 0, wording: 0, different: 0 };
  for (const { name, source, entries } of examples) {
    await page.run(source).catch((error) => Promise.reject(new Error(`${name}: ${messageOf(error)}`)));
    const [found, notices] = [await page.entries(), await page.notices()];
    // The build lets no example have a notice.
    const likeness = notices.length > 0 ? "different" : compareOutput(entries, found);
    counts[likeness]++;
    if (likeness === "different")
      fail(name, ["Built:", transcriptOf(entries), "Found:", transcriptOf(found), ...notices].join("\n"));
  }
  return `${examples.length} examples: ${counts.same} print the same as in the build, ${counts.stack} differ only in stack details, ${counts.wording} in the engine's wording of an error, and ${counts.different} otherwise`;
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(BROWSERS, name));
if (unknown !== undefined) {
  console.error(`"${unknown}" is not a browser here. Usage: npm run check:browsers -- [firefox] [webkit]`);
  process.exit(2);
}
// Only an exit runs the handlers that end the browsers.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));

ensureBuild();
const { server, url } = await serve({ folder: siteSettings().outDir, port: 0, host: "127.0.0.1" });
const requests: string[] = [];
server.prependListener("request", (request) => requests.push(request.url ?? ""));

let examples: BuiltExample[] | undefined;
for (const name of asked.length > 0 ? asked : Object.keys(BROWSERS)) {
  let browser: Browser | undefined;
  try {
    browser = await BROWSERS[name]();
    console.log(browser.version);
    const page = new PlaygroundPage(browser, url);
    await page.open();
    console.log(await runChecks(page, requests));
    console.log(await compareExamples(page, (examples ??= await builtExamples())));
  } catch (error) {
    fail(name, messageOf(error));
  }
  await browser?.close().catch((error) => fail(`closing ${name}`, messageOf(error)));
}
server.close();
