// An in-memory page for code that uses the DOM. It is bundled apart, and loaded only for such code.
import { PropertySymbol } from "happy-dom";
import { installPage } from "./globals";
import { htmlOf } from "./markup";

export { createLenses } from "./views";

const page = installPage();
const { document, ErrorEvent, Event } = page;

/** The body, and the head too if the code has put anything there. */
export const html = (): string =>
  document.head?.hasChildNodes() || !document.body
    ? htmlOf(document.documentElement ?? document)
    : document.body[PropertySymbol.nodeArray].map(htmlOf).join("");

/** As in a browser, a listener's error is uncaught, and does not reach the code that sent the event. */
export function reportListenerErrors(report: (error: unknown) => void): void {
  page[PropertySymbol.dispatchError] = (error): void => {
    const event = new ErrorEvent("error", { error, message: error?.message, cancelable: true });
    if (page.dispatchEvent(event)) report(error);
  };
}

/** Much code waits for one of these before it starts. */
export function finishLoading(): void {
  document.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
  page.dispatchEvent(new Event("load"));
}
