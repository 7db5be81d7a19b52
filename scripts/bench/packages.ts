import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Page } from "@playwright/test";
import { forwardRegistry } from "@/e2e/support/forward-registry";
import { type StandIn, standInRegistry } from "@/lib/packages/testing/stand-in-registry";
import { OURS } from "./subjects";
import { pressToValues } from "./supplying";

const INSTALLED = ["yup@1.7.1", "effect@4.2.1", "@types/node@26.6.12"];

export const PACKAGE_CHAINS = {
  Yup: 'import * as yup from "yup";\nyup.string().trim().min(2).validateSync(" abc ");',
  Effect:
    'import { Effect } from "effect";\nEffect.succeed(1).pipe(Effect.map((n) => n + 1)).pipe(Effect.runSync);',
};
export const CHAIN_ON_OFFER = 'import { z } from "zod";\nz.string().trim().min(2).parse(" abc ");';

/** Serves on loopback the archives that npm fetches, so that the figures do not depend on a connection. */
export function benchRegistry(): Promise<StandIn> {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "chainlens-bench-"));
  const npm = (...args: string[]): string =>
    execFileSync("npm", [...args, "--ignore-scripts", "--silent"], { cwd, encoding: "utf8" }).trim();
  try {
    fs.writeFileSync(path.join(cwd, "package.json"), "{}");
    npm("install", "--package-lock-only", "--no-audit", ...INSTALLED);
    const locked: Record<string, { version: string }> = JSON.parse(
      fs.readFileSync(path.join(cwd, "package-lock.json"), "utf8"),
    ).packages;
    const releases = Object.entries(locked)
      .filter(([folder]) => folder)
      .map(([folder, entry]) => ({
        ...entry,
        integrity: undefined,
        name: folder.replace(/.*node_modules\//, ""),
      }));
    const archives = npm("pack", ...releases.map(({ name, version }) => `${name}@${version}`)).split("\n");
    return standInRegistry(
      releases.map((release, at) => ({ ...release, archive: fs.readFileSync(path.join(cwd, archives[at])) })),
    );
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** From the press of `Load packages` to values. */
export async function loadingTime(page: Page, code: string, registry: StandIn): Promise<number> {
  await forwardRegistry(page.context(), registry.address);
  await page.goto(OURS.url(code));
  // A link's code runs by itself after loading only if it has been run before.
  await page.locator('[data-state="ready"]').waitFor();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.locator('[data-runs="1"]').waitFor();
  return pressToValues(page, "Load packages");
}

/** In a new page: the time from the press of Run to values, and from opening the link to values. */
export async function reopeningTimes(page: Page, code: string): Promise<number[]> {
  await page.goto("about:blank");
  await page.goto(OURS.url(code));
  const run = await pressToValues(page, "Run");
  return [run, run + (await page.evaluate<number>("pressedAt"))];
}
