// What the command may read. The page can name no path: it gets what the compiler read, and the compiler reads through this.
import fs from "node:fs";

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;
const SECRET = /(^|[\\/])(\.git[\\/]|\.env(\.[^\\/]*)?($|[\\/]))/i;

export const PROJECT_LIMITS = { listedFiles: 20_000, loadedFiles: 8_000, bytes: 60_000_000 };

/** A fault that the reader can put right, as opposed to a bug. */
export class Refusal extends Error {}

/** @param {string} file @returns {boolean} */
export const isSource = (file) => SOURCE.test(file);

/** A link with a harmless name may lead to a secret, so both ends are looked at. @param {string} file @returns {boolean} */
export function isReadable(file) {
  try {
    return [file, fs.realpathSync.native(file)].every(
      (name) => (isSource(name) || name.endsWith(".json")) && !SECRET.test(name),
    );
  } catch {
    return false;
  }
}
