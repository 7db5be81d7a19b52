// The few edits that the libraries get as they are bundled, for what cannot be reached from outside them.
import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "esbuild";
import { ROOT } from "./paths";

const ZOD_FAILURES = JSON.stringify(path.join(ROOT, "lib/libraries/zod/failures.ts"));
const NO_AJAX =
  "The sandbox has no network, so ajax cannot send a request. To stand in for it, use of(…), or fromFetch with a data: address.";

/** By file in node_modules. */
const PATCHES: Record<string, [find: string, replacement: string][]> = {
  // Reading a failure's `error` would run the reader's error functions, so the lens is given the raw issues.
  "zod/v4/core/parse.js": [
    [
      "function failure(",
      `import { noteFailure } from ${ZOD_FAILURES};
      function failure(Err, issues, ctx) { return noteFailure(lazyFailure(Err, issues, ctx), issues); }
      function lazyFailure(`,
    ],
  ],
  "rxjs/dist/esm5/internal/ajax/ajax.js": [
    ["new XMLHttpRequest()", `(() => { throw new TypeError(${JSON.stringify(NO_AJAX)}); })()`],
  ],
  // As in a browser, a new attribute comes last, and a listener's `this` is the node that it was added to.
  "linkedom/worker.js": [
    [
      "knownSiblings(element, attribute, element[NEXT]);",
      `let last = element;
      while (last[NEXT].nodeType === ATTRIBUTE_NODE) last = last[NEXT];
      knownSiblings(last, attribute, last[NEXT]);`,
    ],
    ["listener.call(event.target, event)", "listener.call(event.currentTarget, event)"],
  ],
};

export const patchLibraries: Plugin = {
  name: "patch-libraries",
  setup(bundler) {
    for (const [file, edits] of Object.entries(PATCHES)) {
      const filter = new RegExp(`node_modules/${file}$`.replaceAll("/", "[\\\\/]"));
      bundler.onLoad({ filter }, ({ path: found }) => {
        let contents = fs.readFileSync(found, "utf8");
        for (const [find, replacement] of edits) {
          if (contents.split(find).length !== 2) throw new Error(`${file} no longer has one \`${find}\`.`);
          contents = contents.replace(find, () => replacement);
        }
        return { contents };
      });
    }
  },
};
