import { ensureBuild, ensurePackages } from "./setup/ensure.mjs";

ensurePackages();
ensureBuild();
// From its source, because a build for another OUT_DIR does not bundle the command.
const { tsImport } = await import("tsx/esm/api");
const { main } = await tsImport("../lib/cli/main.ts", import.meta.url);
await main(process.cwd());
