import type { Patch } from "@/lib/model/library";

const NOTES = JSON.stringify(`${import.meta.dirname}/failures.ts`);

export const patches: Patch[] = [
  // Reading a failure's `error` would run the reader's error functions, so the lens is given the raw issues.
  {
    file: "zod/v4/core/parse.js",
    find: "function failure(",
    replacement: `import { noteFailure } from ${NOTES};
      function failure(Err, issues, ctx) { return noteFailure(lazyFailure(Err, issues, ctx), issues); }
      function lazyFailure(`,
  },
  // A message given as text becomes a function, which the lens could not tell from the reader's.
  ...[
    [
      "export function normalizeParams(",
      `import { noteMessage } from ${NOTES}; export function normalizeParams(`,
    ],
    ["error: () => params }", "error: noteMessage(() => params, { error: params }) }"],
    ["error: () => params.error }", "error: noteMessage(() => params.error, params) }"],
  ].map(([find, replacement]) => ({ file: "zod/v4/core/util.js", find, replacement })),
];
