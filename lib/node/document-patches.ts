// Makes the in-memory document behave as a browser's does.
import type { Patch } from "@/lib/model/library";

const file = "linkedom/worker.js";

export const DOCUMENT_PATCHES: Patch[] = [
  // A new attribute comes last.
  {
    file,
    find: "knownSiblings(element, attribute, element[NEXT]);",
    replacement: `let last = element;
      while (last[NEXT].nodeType === ATTRIBUTE_NODE) last = last[NEXT];
      knownSiblings(last, attribute, last[NEXT]);`,
  },
  // A listener's `this` is the node that it was added to.
  {
    file,
    find: "listener.call(event.target, event)",
    replacement: "listener.call(event.currentTarget, event)",
  },
];
