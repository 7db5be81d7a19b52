// Measures the built site beside Monaco as shipped, in one run. docs/performance.md gives the method.
// Usage: npm run bench -- [part…]
import os from "node:os";
import { chromium, type Page } from "@playwright/test";
import { endurance } from "./bench/endurance";
import { explanationTimes } from "./bench/explaining";
import { openingTime, tscLoadTime } from "./bench/opening";
import { benchRegistry, CHAIN_ON_OFFER, loadingTime, PACKAGE_CHAINS, reopeningTimes } from "./bench/packages";
import { openBenchSite } from "./bench/site";
import { withSlowCpu } from "./bench/slow-cpu";
import {
  keystrokeDelays,
  median,
  OUR_ERROR,
  OUR_VALUE,
  OURS,
  putCursorInLastLink,
  sampleFile,
  shownAt,
  type Side,
  STOCK,
} from "./bench/subjects";
import { makeItRunTime } from "./bench/supplying";
import { tracingCosts } from "./bench/tracing";
import { CHROMIUM_ARGS, ensureChromium } from "./setup/chromium.mjs";
import { ensureBuild } from "./setup/ensure.mjs";

const ROUNDS = 5;
const EXPLANATION_MS = 100;

ensureBuild();
const site = await openBenchSite();
const browser = await chromium.launch({
  executablePath: await ensureChromium(),
  args: [...CHROMIUM_ARGS, "--js-flags=--expose-gc"],
});

async function inNewProfile<Result>(measure: (page: Page) => Promise<Result>): Promise<Result> {
  const context = await browser.newContext({
    baseURL: site.origin,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  });
  return measure(await context.newPage()).finally(() => context.close());
}

const coldStart = (side: Side, answers: string[]): Promise<number[]> =>
  inNewProfile(async (page) => {
    const before = site.bytesSent();
    await page.goto(side.url(sampleFile(100)), { waitUntil: "commit" });
    const start = await shownAt(page, side.answer, "Slot<1>");
    const bytes = site.bytesSent() - before;
    await putCursorInLastLink(page);
    return [start, bytes, ...(await keystrokeDelays(page, answers))];
  });

/** The edit is to a value that a chain on another line uses. */
const keystrokeOutsideChains = (): Promise<number> =>
  inNewProfile(async (page) => {
    await page.goto(
      OURS.url(
        sampleFile(100).replace(
          /const slot.*/,
          'const later = (): Slot<0> => new Slot().fill("a").fill(seed);\nconst seed = (1)',
        ),
      ),
    );
    await shownAt(page, OURS.answer, "Slot<1>");
    await putCursorInLastLink(page);
    return (await keystrokeDelays(page, [OURS.answer, OUR_ERROR]))[0];
  });

const lessonOnScreen = (): Promise<number> =>
  inNewProfile(async (page) => {
    await page.goto("/learn/return-this/", { waitUntil: "commit" });
    // The mark is set in the first frame that has a typed link; the paint is reported afterwards.
    const parsed = await shownAt(page, `document.querySelector(".example [data-type]") && "typed"`, "typed");
    const paint = await page.waitForFunction(
      `performance.getEntriesByName("first-contentful-paint")[0]?.startTime`,
    );
    return Math.max(parsed, (await paint.jsonValue()) as number);
  });

/** The time of a whole analysis in the worker, and the longest that a key waits to be drawn while typing. */
const typingIn = (lines: number): Promise<number[]> =>
  inNewProfile(async (page) => {
    await page.addInitScript(`window.analyses = []; window.keyDelays = [];
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, ...rest) {
        let started;
        const onReply = ({ data }) => {
          if (data.workingOn) started = performance.now();
          if (data.id === message.id) analyses.push(performance.now() - started);
        };
        if (message?.path?.[0] === "analyse") this.addEventListener("message", onReply);
        return post.call(this, message, ...rest);
      };
      addEventListener("keydown", ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => keyDelays.push(performance.now() - timeStamp))), true);`);
    await page.goto(OURS.url(sampleFile(lines)));
    await shownAt(page, OUR_ERROR, "Slot<1>");
    await putCursorInLastLink(page);
    await keystrokeDelays(page, [OUR_ERROR]);
    const analysis = median(await page.evaluate<number[]>("analyses.slice(-5)"));
    await page.evaluate("keyDelays.length = 0");
    await page.keyboard.type("1234567890".repeat(3), { delay: 120 });
    const delays = await page.evaluate<number[]>("keyDelays");
    return [analysis, median(delays), Math.max(...delays)];
  });

const mediansOf = (rounds: number[][]): number[] =>
  rounds[0].map((_, at) => median(rounds.map((round) => round[at])));

function compare(ours: number, against: number, target?: number): object {
  const ratio = Number((ours / against).toFixed(2));
  if (target && ratio > target) process.exitCode = 1;
  return {
    ours: Math.round(ours),
    against: Math.round(against),
    ratio,
    ...(target && { target, met: ratio <= target }),
  };
}

async function measureEditing(): Promise<void> {
  const rounds: number[][] = [];
  // The first round fills the server's cache and is not counted.
  for (let round = 0; round <= ROUNDS; round++) {
    const figures = [
      ...(await coldStart(OURS, [OURS.answer, OUR_VALUE, OUR_ERROR])),
      ...(await coldStart(STOCK, [STOCK.answer])),
      await lessonOnScreen(),
      await keystrokeOutsideChains(),
    ];
    if (round > 0) rounds.push(figures);
  }
  const [start, bytes, keystroke, values, error, stockStart, stockBytes, stockKeystroke, lesson, outside] =
    mediansOf(rounds);
  const [short, long] = [await typingIn(100), await typingIn(1_000)];

  console.table({
    "Cold start to live types, ms": compare(start, stockStart, 0.5),
    "Bytes until then, gzip": compare(bytes, stockBytes, 0.6),
    "Keystroke in a chain to its types, ms": compare(keystroke, stockKeystroke, 0.15),
    "Keystroke in a chain to its values, ms": compare(values, stockKeystroke, 0.6),
    "Keystroke beside a chain to its types, ms": compare(outside, stockKeystroke, 0.2),
    "Keystroke in a chain to its error, ms": compare(error, stockKeystroke, 0.4),
    "A lesson on screen, against stock's start, ms": compare(lesson, stockStart, 0.15),
    "Analysis of 1,000 lines, against 100, ms": compare(long[0], short[0], 10),
    "Key to frame at 1,000 lines, against 100, median ms": compare(long[1], short[1]),
    "Key to frame at 1,000 lines, against 100, worst ms": compare(long[2], short[2]),
  });
}

const slowedKeystroke = (side: Side, answers: string[]): Promise<number[]> =>
  inNewProfile(async (page) => {
    await page.goto(side.url(sampleFile(100)));
    await shownAt(page, side.answer, "Slot<1>");
    await putCursorInLastLink(page);
    // What the click has started, such as loading the editor's tools, would take four times as long too.
    await page.waitForTimeout(1_000);
    return withSlowCpu(browser, 4, () => keystrokeDelays(page, answers));
  });

async function measureSlowed(): Promise<void> {
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([
      ...(await slowedKeystroke(OURS, [OURS.answer, OUR_VALUE, OUR_ERROR])),
      ...(await slowedKeystroke(STOCK, [STOCK.answer])),
    ]);
  const [types, values, error, stock] = mediansOf(rounds);
  console.table({
    "At a quarter of the speed: keystroke to its types, ms": compare(types, stock),
    "To its values": compare(values, stock),
    "To its error": compare(error, stock, 0.4),
  });
}

async function measureExplaining(): Promise<void> {
  const [accepted, rejected] = await inNewProfile(explanationTimes);
  console.table({
    "Click to a link's explanation, against its limit, ms": compare(accepted, EXPLANATION_MS, 1),
    "The same for a rejected call with three overloads": compare(rejected, EXPLANATION_MS, 1),
  });
}

async function measureSupplying(): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await inNewProfile(makeItRunTime));
  console.table({
    "Make it run to values, 100 lines, against its limit, ms": compare(median(times), 1_000, 1),
  });
}

async function measurePackages(): Promise<void> {
  const registry = await benchRegistry();
  const table: Record<string, object> = {};
  for (const [name, code] of Object.entries(PACKAGE_CHAINS)) {
    const rounds = await inNewProfile(async (page) => {
      table[`${name}: Load packages to values, once, ms`] = {
        ours: Math.round(await loadingTime(page, code, registry)),
      };
      const times: number[][] = [];
      for (let round = 0; round < ROUNDS; round++)
        times.push([...(await reopeningTimes(page, code)), ...(await reopeningTimes(page, CHAIN_ON_OFFER))]);
      return times;
    });
    const [run, opening, runOnOffer, openingOnOffer] = mediansOf(rounds);
    table[`${name}, cached: Run to values, against Zod, ms`] = compare(run, runOnOffer, 2);
    table[`${name}, cached: opening to values, against Zod, ms`] = compare(opening, openingOnOffer, 2);
  }
  registry.close();
  console.table(table);
}

async function measureMemory(): Promise<void> {
  const footprints = await endurance(
    browser,
    await browser.newPage({ baseURL: site.origin, serviceWorkers: "block" }),
    [50, 250, 250],
  );
  console.table({
    "After 50 edits and runs": footprints[0],
    "250 more": footprints[1],
    "500 more": footprints[2],
  });
}

async function measureTracing(): Promise<void> {
  const costs = await inNewProfile(tracingCosts);
  console.table(
    Object.fromEntries(
      costs.map(([name, traced, untraced]) => [`A million ${name}, ms`, compare(traced, untraced, 3)]),
    ),
  );
}

async function measureOpening(): Promise<void> {
  const rounds: number[][] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const [start] = await coldStart(OURS, []);
    const figures = [await inNewProfile(openingTime), start, tscLoadTime()];
    if (round > 0) rounds.push(figures);
  }
  const [opening, start, load] = mediansOf(rounds);
  console.log(
    `The playground starts in ${Math.round(start)} ms, and tsc loads the file in ${Math.round(load)} ms.`,
  );
  console.table({
    "chainlens open, against the start and one load, ms": compare(opening, start + load, 1),
  });
}

const PARTS = {
  editing: measureEditing,
  slowed: measureSlowed,
  explaining: measureExplaining,
  supplying: measureSupplying,
  packages: measurePackages,
  opening: measureOpening,
  tracing: measureTracing,
  memory: measureMemory,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`The benchmark has no part named ${unknown}. It has ${Object.keys(PARTS).join(", ")}.`);

console.log(
  `Chromium ${browser.version()}, ${os.cpus().length} cores of ${os.cpus()[0].model}, medians of ${ROUNDS} rounds`,
);
for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure();
await browser.close();
site.close();
