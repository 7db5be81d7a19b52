/**
 * Starts a worker for each message, and gives it the page's port, over which the program comes. The worker is a
 * classic one, because a module worker does not start in an opaque origin. Every page's policy allows this script
 * by its hash.
 */
export const FRAME_SCRIPT = `let runtime;
addEventListener("message", ({ source, data, ports: [events, control] }) => {
  if (source !== parent) return;
  const fail = () => control.postMessage({ type: "failed-to-start" });
  try {
    const worker = new Worker(runtime ??= URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    worker.onerror = fail;
    worker.postMessage(null, [events]);
    control.onmessage = () => {
      worker.terminate();
      control.close();
    };
  } catch {
    fail();
  }
});`;

/** No source here names a host, so neither the frame nor its worker can fetch anything but a `data:` address. */
const FRAME_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:; connect-src data:";

export const FRAME_DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${FRAME_POLICY}"><script>${FRAME_SCRIPT}</script>`;
