import type { Patch } from "@/lib/model/library";

const NO_AJAX =
  "The sandbox has no network, so ajax cannot send a request. To stand in for it, use of(…), or fromFetch with a data: address.";

export const patches: Patch[] = [
  {
    file: "rxjs/dist/esm5/internal/ajax/ajax.js",
    find: "new XMLHttpRequest()",
    replacement: `(() => { throw new TypeError(${JSON.stringify(NO_AJAX)}); })()`,
  },
];
