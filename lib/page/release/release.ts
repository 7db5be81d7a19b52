// Which release is this? The build names it once. Every page carries the name, and the host has it in a small file.
import { BASE_PATH } from "@/lib/model/site/urls";

export const RELEASE_TAG = "chainlens-release";
export const RELEASE_FILE = "release.json";
const PATIENCE_MS = 3_000;

export const pageRelease = (): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${RELEASE_TAG}"]`)?.content;

/** Whether the host now has another release than this page's. Offline, there is no telling, and the answer is no. */
export async function isOutdated(): Promise<boolean> {
  try {
    const response = await fetch(`${BASE_PATH}/${RELEASE_FILE}`, {
      cache: "no-store",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { release } = await response.json();
    return typeof release === "string" && release !== pageRelease();
  } catch {
    return false;
  }
}
