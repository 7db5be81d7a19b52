// Zod calls the functions here, because of the edits in patches.ts.
import { SafeWeakMap } from "@/lib/sandbox/values/builtins";

/** By failed result of Zod 4's `safeParse`: its issues, before they are given messages. */
export const rawIssues = new SafeWeakMap<object, unknown>();

export function noteFailure(result: object, issues: unknown): object {
  rawIssues.set(result, issues);
  return result;
}

/** By the function that Zod wraps around a message given as text: the object whose `error` is that text. */
export const fixedMessages = new SafeWeakMap<object, unknown>();

export function noteMessage(wrapper: object, holder: unknown): object {
  fixedMessages.set(wrapper, holder);
  return wrapper;
}
