// Reads a project's files in the encodings that the playground reads.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { decodeAnyText, decodeText, MOST_SOURCE_BYTES } from "@/lib/model/decode";
import { formatCount, LIMITS } from "@/lib/model/limits";
import type { OpenedFile, PatchBase } from "@/lib/model/local-project";
import { normaliseSource } from "@/lib/model/text";
import { foldersUpFrom, isReadable, PROJECT_LIMITS, Refusal, shownPath, withSlashes } from "./readable";

/** Gives nothing for a file that is missing or may not be read, and refuses one with more than `mostBytes`. */
function readBytes(file: string, mostBytes: number, tooLarge: () => string): Buffer | undefined {
  try {
    const stats = isReadable(file) ? fs.statSync(file) : undefined;
    if (!stats?.isFile()) return undefined;
    if (stats.size <= mostBytes) return fs.readFileSync(file);
  } catch {
    return undefined;
  }
  throw new Refusal(tooLarge());
}

/** A file that the compiler or the bundler asks for, with `\n` line ends. */
export function readSource(file: string): string | undefined {
  const bytes = readBytes(
    file,
    PROJECT_LIMITS.bytes,
    () => `${shownPath(file)} is larger than the limit of ${PROJECT_LIMITS.bytes / 1e6} MB.`,
  );
  return bytes && normaliseSource(decodeAnyText(bytes).text);
}

function patchBaseOf(file: string, text: string): PatchBase {
  const above = foldersUpFrom(path.dirname(file));
  const folder =
    above.find((one) => fs.existsSync(path.join(one, ".git"))) ??
    above.find((one) => one === withSlashes(process.cwd())) ??
    above[0];
  return { folder, path: withSlashes(path.relative(folder, file)), text };
}

/** The file that the page shows, as it is on the disk now. */
export function readOpenedFile(file: Omit<OpenedFile, "text">): OpenedFile {
  const tooLong = (): string =>
    `${file.name} is longer than the limit of ${formatCount(LIMITS.sourceLength)} characters.`;
  const bytes = readBytes(file.path, MOST_SOURCE_BYTES, tooLong);
  if (!bytes) throw new Refusal(`${file.name} can no longer be read. Was it moved or deleted?`);
  const decoded = decodeText(bytes);
  if (!decoded) throw new Refusal(`${file.name} is a binary file, not TypeScript or JavaScript text.`);
  const { text, guess } = decoded;
  if (text.length > LIMITS.sourceLength) throw new Refusal(tooLong());
  const isPatchable = isUtf8(bytes) && !bytes.includes(0);
  return {
    ...file,
    text,
    note: guess && `${file.name} ${guess}`,
    patchBase: isPatchable ? patchBaseOf(file.path, bytes.toString()) : undefined,
  };
}
