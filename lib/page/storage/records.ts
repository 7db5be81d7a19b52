import * as v from "valibot";
import { SETTINGS_ENTRIES, withSavedSettings } from "@/lib/page/share/saved-settings";

export const STORAGE_VERSION = 1;

const version = v.literal(STORAGE_VERSION);

/** One record a key, so that two tabs never rewrite each other's records. See docs/formats.md. */
export const RECORDS = {
  draft: v.pipe(
    v.object({
      version,
      title: v.string(),
      text: v.string(),
      savedAt: v.number(),
      shelved: v.optional(v.boolean()),
      ...SETTINGS_ENTRIES,
    }),
    v.transform((draft) => withSavedSettings(draft)),
  ),
  progress: v.object({ version, solvedAt: v.number() }),
  setting: v.object({ version, value: v.union([v.string(), v.number(), v.boolean()]) }),
};

export type Kind = keyof typeof RECORDS;
export type RecordOf<K extends Kind> = Omit<v.InferOutput<(typeof RECORDS)[K]>, "version">;

export const KEY_PREFIX = "chainlens:";
export const keyOf = (kind: Kind, id: string): string => `${KEY_PREFIX}${kind}:${id}`;

/** Gives nothing for text that is corrupt, or that a newer version wrote. */
export function parseRecord<K extends Kind>(kind: K, raw: string): RecordOf<K> | undefined {
  try {
    const { version: _, ...record } = v.parse(RECORDS[kind], JSON.parse(raw));
    return record as unknown as RecordOf<K>;
  } catch {
    return undefined;
  }
}

export const serialiseRecord = (record: RecordOf<Kind>): string =>
  JSON.stringify({ version: STORAGE_VERSION, ...record });
