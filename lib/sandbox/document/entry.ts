// An in-memory page for code that uses the DOM. It is bundled apart, and loaded only for such code.
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { installPage } from "./globals";
import { htmlOf } from "./markup";

const { document, Node } = installPage();

/** The body, and the head too if the code has put anything there. */
export const html = (): string =>
  document.head.childNodes.length > 0 ? document.documentElement.outerHTML : document.body.innerHTML;

/** Much code waits for one of these before it starts. */
export function finishLoading(): void {
  document.dispatchEvent(new Event("DOMContentLoaded"));
  window.dispatchEvent(new Event("DOMContentLoaded"));
  window.dispatchEvent(new Event("load"));
}

export const createLenses: CreateLenses = ({ inherits }) => {
  Object.defineProperty(Node.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: Node) {
      return htmlOf(this);
    },
  });
  return [
    { matches: (object) => inherits(object, Node.prototype), view: (node: Node) => ({ text: htmlOf(node) }) },
  ];
};
