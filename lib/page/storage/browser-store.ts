import { RecordStore } from "./record-store";

export const store = new RecordStore(() => localStorage);

if (typeof window !== "undefined") addEventListener("storage", () => store.announceChange());

type SettingValue = string | number | boolean;

/** A stored value of another type counts as absent. */
export function readSetting<Value extends SettingValue>(name: string, fallback: Value): Value {
  const value = store.read("setting", name)?.value;
  return typeof value === typeof fallback ? (value as Value) : fallback;
}

export function writeSetting(name: string, value: SettingValue): void {
  if (store.read("setting", name)?.value !== value) store.write("setting", name, { value });
}

export const solvedLessons = (): string[] =>
  store.ids("progress").filter((slug) => store.read("progress", slug));

export const markSolved = (slug: string): void => store.write("progress", slug, { solvedAt: Date.now() });
