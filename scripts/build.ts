// Writes the whole site to out/. With --inputs-only it stops before Next, for `npm run dev`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { messageOf } from "@/lib/model/text";
import { buildContent } from "./build/content";
import { buildEngine } from "./build/engine";
import { finishPages } from "./build/finish-pages";
import { buildLocalPage } from "./build/local-page";
import { writeLicences } from "./build/licences";
import { writeServiceWorker } from "./build/offline";
import { checkOutDir, publish } from "./build/out-dir";
import { siteSettings } from "./site-settings.mjs";
import { releaseOf } from "./setup/freshness.mjs";

async function step(title: string, work: () => unknown): Promise<void> {
  console.log(`${title}…`);
  try {
    await work();
  } catch (error) {
    console.error(messageOf(error));
    process.exit(1);
  }
}

const { basePath, outDir } = siteSettings();
const release = releaseOf(basePath);
const isWhole = !process.argv.includes("--inputs-only");
const EXPORT_DIR = ".generated/export";

if (isWhole) await step(`Checking ${outDir}`, () => checkOutDir(outDir));
await step("Bundling the compiler, the editor and the libraries", () => buildEngine(basePath));
await step("Collecting licences", writeLicences);
await step("Checking and running the lessons", buildContent);
if (isWhole) {
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", EXPORT_DIR, RELEASE: release };
  await step("Exporting the pages", () =>
    execFileSync(process.execPath, [next, "build"], { stdio: "inherit", env }),
  );
  await step("Adding policies", () => finishPages(EXPORT_DIR, basePath, release));
  await step("Writing the service worker", () => writeServiceWorker(EXPORT_DIR, basePath, release));
  // The command serves out/, so its page has to fit that build.
  if (outDir === "out") await step("Bundling the command and its page", () => buildLocalPage(basePath));
  await step(`Writing ${outDir}`, () => publish(EXPORT_DIR, outDir, { basePath, release }));
}
