import type { Patch } from "@/lib/model/library";

export const patches: Patch[] = [
  // Reading a failure's `error` would run the reader's error functions, so the lens is given the raw issues.
  {
    file: "zod/v4/core/parse.js",
    find: "function failure(",
    replacement: `import { noteFailure } from ${JSON.stringify(`${import.meta.dirname}/failures.ts`)};
      function failure(Err, issues, ctx) { return noteFailure(lazyFailure(Err, issues, ctx), issues); }
      function lazyFailure(`,
  },
];
