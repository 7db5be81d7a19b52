import { apply, SafeMap, trunc } from "@/lib/sandbox/values/builtins";
import { disguise } from "@/lib/sandbox/values/disguise";
import { beginTurn, currentTurn } from "@/lib/sandbox/values/turns";

type Schedule = (callback: () => void, delay?: number) => unknown;

const LONGEST_DELAY = 2 ** 31 - 1;

/** An object is not converted, because that would run its `valueOf` a second time. */
function millisecondsOf(delay: unknown): number {
  const milliseconds = typeof delay === "number" || typeof delay === "string" ? trunc(+delay) : 0;
  return milliseconds > 0 && milliseconds <= LONGEST_DELAY ? milliseconds : 0;
}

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
      let { due } = currentTurn();
      const fire = (): void => {
        due += millisecondsOf(delay);
        beginTurn(due);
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
