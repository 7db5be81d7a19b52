export class DownloadError extends Error {
  override name = "DownloadError";

  constructor(what: string) {
    super(`${what} could not be downloaded. Check your connection and try again.`);
  }
}

/** By name, because an error that crosses from a worker loses its class. */
export const isDownloadError = (error: unknown): error is Error =>
  error instanceof Error && error.name === "DownloadError";

export async function downloadText(url: string, what: string): Promise<string> {
  try {
    const response = await fetch(url);
    if (response.ok) return await response.text();
  } catch {
    // Reported below, like a bad status.
  }
  throw new DownloadError(what);
}
