import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import type { Page } from "@playwright/test";

/** A component of this site, which reaches React's types, the DOM's and much of `lib/`. */
const FILE = "components/inspector/inspector.tsx";
const CONFIG = ".generated/tsconfig.bench.json";

/** `tsc` from its start until it has read the file and all that it imports. It checks nothing. */
export function tscLoadTime(): number {
  fs.writeFileSync(
    CONFIG,
    JSON.stringify({ extends: "../tsconfig.json", files: [`../${FILE}`], include: [] }),
  );
  const start = performance.now();
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", CONFIG, "--listFilesOnly"]);
  return performance.now() - start;
}

/** From the start of the command to the first frame with the editor and a typed link. */
export async function openingTime(page: Page): Promise<number> {
  const start = performance.now();
  const command = spawn(process.execPath, [
    "scripts/server/cli.mjs",
    "open",
    FILE,
    "--port",
    "0",
    "--no-browser",
  ]);
  try {
    const [printed] = (await once(command.stdout, "data")) as [Buffer];
    await page.goto(String(/http:\S+/.exec(String(printed))), { waitUntil: "commit" });
    await page.waitForFunction(
      `document.querySelector(".view-line") && document.querySelector("[data-type]")`,
    );
    return performance.now() - start;
  } finally {
    command.kill();
  }
}
