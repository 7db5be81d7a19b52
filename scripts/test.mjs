import { ensureChromium } from "./setup/chromium.mjs";
import { ensureBuild, ensurePackages } from "./setup/ensure.mjs";
import { must } from "./setup/shell.mjs";

ensurePackages();
process.env.CHROMIUM_PATH = await ensureChromium();
for (const check of ["lint", "format:check", "typecheck", "test:unit"]) must(`npm run --silent ${check}`);
ensureBuild();
must("npm run --silent test:browser");
