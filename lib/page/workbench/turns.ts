/** One piece of work at a time: starting the next one cancels the last. */
export class Turns {
  #active: AbortController | undefined;

  /** The work must write nothing once its signal is aborted. */
  start(): AbortSignal {
    this.cancel();
    return (this.#active = new AbortController()).signal;
  }

  cancel(): void {
    this.#active?.abort();
  }
}

/** Resolves with nothing when the signal is aborted. */
export const whenAborted = (signal: AbortSignal): Promise<undefined> =>
  new Promise((resolve) => {
    if (signal.aborted) resolve(undefined);
    else signal.addEventListener("abort", () => resolve(undefined), { once: true });
  });

/** Waits for that long, or until the signal is aborted. Gives whether the work may go on. */
export async function pause(ms: number, signal: AbortSignal): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([new Promise((resolve) => (timer = setTimeout(resolve, ms))), whenAborted(signal)]);
  clearTimeout(timer);
  return !signal.aborted;
}
