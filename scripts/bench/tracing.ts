import { build } from "esbuild";
import type { Page } from "@playwright/test";
import { compile } from "@/lib/compiler/emit/compile";
import type { Compiled } from "@/lib/model/protocol";
import { readGenerated } from "@/lib/node/generated";
import { median } from "./subjects";

const ROUNDS = 9;

/** What makes a million elements, and the chain over them that is timed. */
const CHAINS: Record<string, [setUp: string, chain: string]> = {
  numbers: [
    "const all = Array.from({ length: 1e6 }, (_, n) => n);",
    "all.filter((n) => n % 2 === 0).map((n) => n * 3).reduce((sum, n) => sum + n, 0)",
  ],
  records: [
    "const all = Array.from({ length: 1e6 }, (_, id) => ({ id, total: id % 97, paid: id % 3 > 0 }));",
    "all.filter((o) => o.paid).map((o) => ({ ...o, tax: o.total / 5 })).toSorted((a, b) => b.total - a.total).slice(0, 9)",
  ],
  "strings, with a chain in the callback": [
    "const all = Array.from({ length: 1e6 }, (_, n) => ` a${n}`);",
    'all.map((text) => text.trim().toUpperCase()).filter((text) => text.endsWith("1")).length',
  ],
  "items of a generator": [
    "function* count() { for (let n = 0; n < 1e6; n++) yield n; }",
    "count().filter((n) => n % 2 === 0).map((n) => n * 3).toArray()",
  ],
  "values of a stream": [
    'import { filter, map, range } from "rxjs";',
    "range(1e6).pipe(filter((n) => n % 2 === 0), map((n) => n * 3)).subscribe(() => {})",
  ],
};

/** The page has no way to run code untraced, so the benchmark brings its own copy of the sandbox's host. */
async function addHost(page: Page): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ["lib/page/engine/run-in-frame.ts"],
    bundle: true,
    format: "iife",
    globalName: "benchHost",
    define: {
      "process.env.BASE_PATH": '""',
      "process.env.ENGINE_FILES": JSON.stringify(JSON.stringify(readGenerated("engine.json"))),
    },
    write: false,
  });
  await page.goto("/cheat-sheet/");
  await page.evaluate(`${outputFiles[0].text}; window.benchHost = benchHost; undefined`);
}

async function timeOf(page: Page, compiled: Compiled): Promise<number> {
  if (!("program" in compiled)) throw new Error("A benchmark's program does not compile.");
  const text = await page.evaluate<string>(
    `benchHost.runInFrame(${JSON.stringify(compiled.program)}, {}).then((run) => run.entries[0].text)`,
  );
  return Number(text);
}

/** Each chain's time, traced and untraced, as the program itself measures it in a fresh sandbox. */
export async function tracingCosts(page: Page): Promise<[name: string, traced: number, untraced: number][]> {
  await addHost(page);
  const costs: [string, number, number][] = [];
  for (const [name, [setUp, chain]] of Object.entries(CHAINS)) {
    // Or the work of moving the set-up's data to the old heap falls on whichever side happens to fill the young one.
    const source = `${setUp}\ngc();\nconst start = performance.now();\n${chain};\nconsole.log(performance.now() - start);`;
    const traced: number[] = [];
    const untraced: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      traced.push(await timeOf(page, compile(source, true)));
      untraced.push(await timeOf(page, compile(source, false)));
    }
    costs.push([name, median(traced), median(untraced)]);
  }
  return costs;
}
