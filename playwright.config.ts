import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/setup/chromium.mjs";

/** Chromium keeps only the last `--disable-features`, so Playwright's own list is repeated here. */
const DISABLED_FEATURES = [
  "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
  "PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,TcpPortRandomizationWin,ThirdPartyStoragePartitioning",
  // Each test's window would load the address bar's pop-ups as two web pages, for about a second of CPU time.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
];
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
      args: [...CHROMIUM_ARGS, `--disable-features=${DISABLED_FEATURES.join()}`],
    },
  },
});
