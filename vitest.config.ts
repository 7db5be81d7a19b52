import { defineConfig } from "vitest/config";
import "./scripts/list-libraries.mjs";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,scripts}/**/*.test.ts"],
    maxWorkers: "100%",
    // A worker loads TypeScript and parses the standard library once, not once a file.
    isolate: false,
    unstubGlobals: true,
    setupFiles: "lib/node/testing/restore-timers.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
