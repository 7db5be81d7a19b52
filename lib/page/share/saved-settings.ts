import * as v from "valibot";
import { OPTION_NAMES } from "@/lib/model/options";
import { packageNameOf } from "@/lib/model/packages";
import { type Language, LANGUAGES, type Settings } from "@/lib/model/source";

/** The keys that links, drafts and exported files have for settings. Each is absent when it is the default. */
export type SavedSettings = Pick<Settings, "language" | "options" | "packages">;

/** For a schema. They take any value, so that a bad one cannot make the code beside it unreadable. */
export const SETTINGS_ENTRIES = {
  language: v.optional(v.unknown()),
  options: v.optional(v.unknown()),
  packages: v.optional(v.unknown()),
};

const EXACT_VERSION = /^\d+\.\d+\.\d+[\w.+-]*$/;

interface Unchecked {
  language?: unknown;
  options?: unknown;
  packages?: unknown;
}

/** Keeps what this version knows and is not the default, in a fixed order. */
export function savedSettings({ language, options, packages }: Unchecked = {}): SavedSettings {
  const saved: SavedSettings = {};
  if (typeof language === "string" && language !== "ts" && Object.hasOwn(LANGUAGES, language))
    saved.language = language as Language;
  const known = OPTION_NAMES.flatMap((name) => {
    const value: unknown = Object(options)[name];
    return typeof value === "boolean" ? [[name, value] as const] : [];
  });
  if (known.length > 0) saved.options = Object.fromEntries(known);
  const pins = Object.entries(Object(packages)).filter(
    (pin): pin is [string, string] =>
      packageNameOf(pin[0]) === pin[0] && typeof pin[1] === "string" && EXACT_VERSION.test(pin[1]),
  );
  if (pins.length > 0) saved.packages = Object.fromEntries(pins.sort());
  return saved;
}

export const withSavedSettings = <Fields extends Unchecked>({
  language,
  options,
  packages,
  ...rest
}: Fields): Omit<Fields, keyof Unchecked> & SavedSettings => ({
  ...rest,
  ...savedSettings({ language, options, packages }),
});

export const haveSameSettings = (one: Settings | undefined, other: Settings | undefined): boolean =>
  JSON.stringify(savedSettings(one)) === JSON.stringify(savedSettings(other));
