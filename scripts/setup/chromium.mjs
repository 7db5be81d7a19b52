import fs from "node:fs";
import path from "node:path";
import { attempt } from "./shell.mjs";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Chromium keeps only the last `--disable-features`, so Playwright's own list is repeated here. */
const DISABLED_FEATURES = [
  "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
  "PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,TcpPortRandomizationWin,ThirdPartyStoragePartitioning",
  // Each new window would load the address bar's pop-ups as two web pages, for about a second of CPU time.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
];

export const CHROMIUM_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  `--disable-features=${DISABLED_FEATURES.join()}`,
];

/** @param {string[]} commands @returns {string | undefined} */
export function findOnPath(commands) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return commands
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** @returns {Promise<string | undefined>} */
export async function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !fs.existsSync(chosen))
    throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  const playwrights = (await import("@playwright/test")).chromium.executablePath();
  return chosen || (fs.existsSync(playwrights) ? playwrights : findOnPath(COMMANDS));
}

/** Finds a Chromium, or installs Playwright's, or else Debian's. @returns {Promise<string>} */
export async function ensureChromium() {
  const sudo = process.getuid?.() === 0 ? "" : "sudo ";
  const installers = [
    "npx playwright install --no-shell chromium && npx playwright install-deps chromium",
    `${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y chromium`,
  ];
  let found = await findChromium();
  for (const installer of installers) {
    if (found) break;
    console.log(`No Chromium was found. Trying: ${installer}`);
    if (attempt(installer)) found = await findChromium();
  }
  if (!found) throw new Error("Chromium could not be installed. Install it yourself and set CHROMIUM_PATH.");
  return found;
}
