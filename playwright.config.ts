import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/setup/chromium.mjs";

const NEEDS_SUB_PATH = /(offline|releases)\.spec\.ts/;

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  projects: [
    { name: "sub-path build", testMatch: "sub-path.setup.ts" },
    { name: "site", testIgnore: NEEDS_SUB_PATH },
    { name: "hosts", testMatch: NEEDS_SUB_PATH, dependencies: ["sub-path build"] },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: await findChromium(),
      args: CHROMIUM_ARGS,
    },
  },
});
