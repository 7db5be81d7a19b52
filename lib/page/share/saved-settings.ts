import * as v from "valibot";
import { OPTION_NAMES } from "@/lib/model/options";
import { type Language, LANGUAGES, type Settings } from "@/lib/model/source";

/** The keys that links, drafts and exported files have for settings. Each is absent when it is the default. */
export type SavedSettings = Pick<Settings, "language" | "options">;

/** For a schema. They take any value, so that a bad one cannot make the code beside it unreadable. */
export const SETTINGS_ENTRIES = { language: v.optional(v.unknown()), options: v.optional(v.unknown()) };

interface Unchecked {
  language?: unknown;
  options?: unknown;
}

/** Keeps what this version knows and is not the default, in a fixed order. */
export function savedSettings({ language, options }: Unchecked = {}): SavedSettings {
  const saved: SavedSettings = {};
  if (typeof language === "string" && language !== "ts" && Object.hasOwn(LANGUAGES, language))
    saved.language = language as Language;
  const known = OPTION_NAMES.flatMap((name) => {
    const value: unknown = Object(options)[name];
    return typeof value === "boolean" ? [[name, value] as const] : [];
  });
  if (known.length > 0) saved.options = Object.fromEntries(known);
  return saved;
}

export const withSavedSettings = <Fields extends Unchecked>({
  language,
  options,
  ...rest
}: Fields): Omit<Fields, keyof Unchecked> & SavedSettings => ({
  ...rest,
  ...savedSettings({ language, options }),
});

export const haveSameSettings = (one: Settings | undefined, other: Settings | undefined): boolean =>
  JSON.stringify(savedSettings(one)) === JSON.stringify(savedSettings(other));
