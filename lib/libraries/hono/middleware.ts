import { SafeWeakMap } from "@/lib/sandbox/values/builtins";

/** By route: whether `use` added it. Hono itself stores `use` and `all` alike. */
export const addedByUse = new SafeWeakMap<object, boolean>();

/** Hono calls this after it adds a route, because of the edits in patches.ts. */
export function noteUse(routes: object[], copiedFrom?: object): void {
  addedByUse.set(routes[routes.length - 1], !copiedFrom || addedByUse.get(copiedFrom) === true);
}
