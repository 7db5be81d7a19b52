import { useSyncExternalStore } from "react";
import { readSetting, solvedLessons, store } from "@/lib/page/storage/browser-store";

/** Follows storage, other tabs included. `read` must give a primitive. The exported HTML shows `initial`. */
export const useStored = <Value>(read: () => Value, initial: Value): Value =>
  useSyncExternalStore(store.subscribe, read, () => initial);

export const useSetting = <Value extends string | number | boolean>(name: string, fallback: Value): Value =>
  useStored(() => readSetting(name, fallback), fallback);

export const useSolvedLessons = (): string[] =>
  useStored(() => solvedLessons().join(), "")
    .split(",")
    .filter(Boolean);
