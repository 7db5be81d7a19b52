import { append, SafeWeakMap } from "@/lib/sandbox/values/builtins";

/** The compilers and lists of plugins of the program's databases. A sub-query or a fragment has none of its own. */
export const inUse = { compilers: [] as object[], pluginLists: [] as object[] };

const seen = new SafeWeakMap<object, true>();

function note(list: object[], found: unknown): void {
  if (typeof found !== "object" || !found || seen.has(found)) return;
  seen.set(found, true);
  append(list, found);
}

/** Kysely calls this, because of the edit in patches.ts. `plugins` may be the reader's array, so it is not read. */
export function noteExecutor(compiler: unknown, plugins: unknown): void {
  note(inUse.compilers, compiler);
  note(inUse.pluginLists, plugins);
}
