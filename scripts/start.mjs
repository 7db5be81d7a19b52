import { ensureBuild, ensurePackages } from "./setup/ensure.mjs";

ensurePackages();
ensureBuild();
await import("./server/cli.mjs");
