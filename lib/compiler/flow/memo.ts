import type ts from "typescript";
import type { Checked } from "@/lib/compiler/project/project";

export type CheckedFile = Pick<Checked, "program" | "checker" | "file">;

/** Remembers answers for as long as their checker lives, which is one version of the text. */
export function memoised<Key, Value>(
  compute: (source: CheckedFile, key: Key) => Value,
): (source: CheckedFile, key: Key) => Value {
  const caches = new WeakMap<ts.TypeChecker, Map<ts.SourceFile, Map<Key, Value>>>();
  return (source, key) => {
    let cache = caches.get(source.checker)?.get(source.file);
    if (!cache) {
      cache = new Map();
      caches.set(source.checker, (caches.get(source.checker) ?? new Map()).set(source.file, cache));
    }
    if (!cache.has(key)) cache.set(key, compute(source, key));
    return cache.get(key) as Value;
  };
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
