// What the command may read. The page can name no path: it gets what the compiler read, and the compiler reads through this.
import fs from "node:fs";
import path from "node:path";

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;
const SECRET = /(^|[\\/])(\.git[\\/]|\.env(\.[^\\/]*)?($|[\\/]))/i;

export const PROJECT_LIMITS = { listedFiles: 20_000, loadedFiles: 8_000, bytes: 60_000_000 };

/** A fault that the reader can put right, as opposed to a bug. */
export class Refusal extends Error {}

export const isSource = (file: string): boolean => SOURCE.test(file);

/** A link with a harmless name may lead to a secret, so both ends are looked at. */
function isAllowed(file: string, hasAllowedName: (name: string) => boolean): boolean {
  try {
    return [file, fs.realpathSync.native(file)].every((name) => hasAllowedName(name) && !SECRET.test(name));
  } catch {
    return false;
  }
}

export const isReadable = (file: string): boolean =>
  isAllowed(file, (name) => isSource(name) || name.endsWith(".json"));

export const isReadableConfig = (file: string): boolean => isAllowed(file, (name) => /\.jsonc?$/.test(name));

/** As the compiler writes paths. */
export const withSlashes = (file: string): string => file.replaceAll("\\", "/");

/** A path as messages give it: from the folder in which the command was run. */
export const shownPath = (file: string): string => withSlashes(path.relative(process.cwd(), file));

export const foldersUpFrom = (folder: string): string[] =>
  folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(path.dirname(folder))];
