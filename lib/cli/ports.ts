// The browser keeps a page's edits under its port, so `open` must come back to the same one.
import { createHash } from "node:crypto";

/** Not 3000, which the project's own server may want. */
export const OPEN_PORT = 7311;
const SPARE_PORTS = 600;

/** The ports to try in turn when none was chosen: the usual one, two that follow from the file's path, and any. */
export function portsFor(file: string): number[] {
  const own = OPEN_PORT + 1 + (createHash("sha256").update(file).digest().readUInt32BE() % SPARE_PORTS);
  return [OPEN_PORT, own, own + 1, 0];
}

export const otherPortMessage = (port: number): string =>
  `Port ${OPEN_PORT} is in use, so this page is on port ${port}. The browser keeps edits for each port separately: \`--port ${port}\` always finds the ones that you make now.`;
