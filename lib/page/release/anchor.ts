// When Next finds that a deploy has happened, it loads the page that was asked for afresh, and drops its anchor.
import { BASE_PATH } from "@/lib/model/site/urls";

const KEY = "chainlens:tab-anchor";
const LONGEST_LOAD_MS = 30_000;

/** Call it before going to `href`, which has no base path. */
export function rememberAnchor(href: string): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([BASE_PATH + href, Date.now()]));
  } catch {
    // Without storage the page only opens at its top.
  }
}

/** Call it once a page has loaded. */
export function restoreAnchor(): void {
  try {
    const [href, at] = JSON.parse(sessionStorage.getItem(KEY) ?? '["", 0]');
    sessionStorage.removeItem(KEY);
    const isRecent = Date.now() - at < LONGEST_LOAD_MS;
    if (isRecent && !location.hash && href.startsWith(`${location.pathname}#`)) location.replace(href);
  } catch {
    // As above.
  }
}
