import { DraftBin } from "./draft-bin";
import { RecordStore } from "./record-store";

export const store = new RecordStore(() => localStorage);
export const bin = new DraftBin(store);

/** Asks the browser not to delete the site's storage, once there is work to lose: Firefox asks the reader in turn. */
function askForPersistence(): void {
  const stop = store.subscribe(() => {
    if (unsavedSettings || store.ids("draft").length + store.ids("progress").length === 0) return;
    stop();
    navigator.storage?.persist?.().catch(() => {});
  });
}

if (typeof window !== "undefined") {
  addEventListener("storage", () => store.announceChange());
  askForPersistence();
}

/** The event that the window gets after an import. */
export const IMPORTED = "chainlens:imported";

type SettingValue = string | number | boolean;

let unsavedSettings: Map<string, SettingValue> | undefined;

/** For an embed: from now on, a changed setting lasts only as long as the page. */
export function stopSavingSettings(): void {
  unsavedSettings ??= new Map();
}

/** A stored value of another type counts as absent. */
export function readSetting<Value extends SettingValue>(name: string, fallback: Value): Value {
  const value = unsavedSettings?.get(name) ?? store.read("setting", name)?.value;
  return typeof value === typeof fallback ? (value as Value) : fallback;
}

export function writeSetting(name: string, value: SettingValue): void {
  if (unsavedSettings) {
    unsavedSettings.set(name, value);
    store.announceChange();
  } else if (store.read("setting", name)?.value !== value) store.write("setting", name, { value });
}

export const solvedLessons = (): string[] =>
  store.ids("progress").filter((slug) => store.read("progress", slug));

export const markSolved = (slug: string): void => store.write("progress", slug, { solvedAt: Date.now() });
