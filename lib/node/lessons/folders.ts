import fs from "node:fs";
import path from "node:path";
import { CONTENT_DIR } from "@/lib/node/paths";
import { normaliseSource } from "@/lib/model/text";

const NUMBERED = /^\d+-([a-z0-9-]+)$/;

export interface LessonFolder {
  slug: string;
  /** Under content/, as are all paths in this folder of the source. */
  folder: string;
}

export const readContent = (...parts: string[]): string =>
  normaliseSource(fs.readFileSync(path.join(CONTENT_DIR, ...parts), "utf8"));

export const hasContent = (...parts: string[]): boolean => fs.existsSync(path.join(CONTENT_DIR, ...parts));

export const listContent = (...parts: string[]): string[] =>
  hasContent(...parts) ? fs.readdirSync(path.join(CONTENT_DIR, ...parts)).sort() : [];

/** A folder's number gives its order and is no part of its route. */
export const trackFolders = (): string[] => listContent().filter((name) => NUMBERED.test(name));

export function lessonFolders(tracks = trackFolders()): LessonFolder[] {
  return tracks.flatMap((track) =>
    listContent(track).flatMap((name) => {
      const slug = NUMBERED.exec(name)?.[1];
      return slug ? [{ slug, folder: `${track}/${name}` }] : [];
    }),
  );
}
