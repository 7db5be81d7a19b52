import { apply, SafeMap } from "@/lib/sandbox/values/builtins";
import { disguise } from "@/lib/sandbox/values/disguise";

type Schedule = (callback: () => void, delay?: number) => unknown;

/**
 * Replaces the timer functions with ones that count, since a run lasts until its last timer has fired.
 * Gives a function that tells whether any timer is waiting.
 */
export function trackTimers(onError: (error: unknown) => void, onChange: () => void): () => boolean {
  const waiting = new SafeMap<number, unknown>();
  const cancel = clearTimeout.bind(globalThis) as (timer: unknown) => void;
  let lastId = 0;

  const track =
    (schedule: Schedule, repeats: boolean) =>
    (handler: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number => {
      if (typeof handler !== "function") throw new TypeError("A timer needs a function to call.");
      const id = ++lastId;
      const fire = (): void => {
        if (!repeats) waiting.delete(id);
        try {
          apply(handler, undefined, args);
        } catch (error) {
          onError(error);
        }
        onChange();
      };
      waiting.set(id, schedule(fire, delay));
      return id;
    };

  function clear(id: number): void {
    cancel(waiting.get(id));
    if (waiting.delete(id)) onChange();
  }

  const replacements = {
    setTimeout: track(setTimeout.bind(globalThis), false),
    setInterval: track(setInterval.bind(globalThis), true),
    clearTimeout: (id: number) => clear(id),
    clearInterval: (id: number) => clear(id),
  };
  for (const [name, replacement] of Object.entries(replacements))
    Reflect.set(globalThis, name, disguise(replacement, Reflect.get(globalThis, name)));
  return () => waiting.size > 0;
}
