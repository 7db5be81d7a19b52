import { SafeWeakMap } from "@/lib/sandbox/values/builtins";

/** By failed result of Zod 4's `safeParse`: its issues, before they are given messages. */
export const rawIssues = new SafeWeakMap<object, unknown>();

/** Zod calls this, because of the edit in patches.ts. */
export function noteFailure(result: object, issues: unknown): object {
  rawIssues.set(result, issues);
  return result;
}
