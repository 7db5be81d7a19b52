import { ensureChromium } from "./chromium.mjs";

await ensureChromium();
