import { formatCount, LIMITS } from "@/lib/model/limits";
import { messageOf } from "@/lib/model/text";
import type { Engine, Formatted } from "@/lib/page/engine/engine";
import type { Notice, ReadonlyStore } from "./state";
import { Turns } from "./turns";

const TOO_LONG = { refusal: `it is over the limit of ${formatCount(LIMITS.sourceLength)} characters` };

/** Formats the text, or says why not. */
export class Formatter {
  readonly #turns = new Turns();

  constructor(
    private readonly store: ReadonlyStore,
    private readonly engine: Engine,
  ) {}

  cancel(): void {
    this.#turns.cancel();
  }

  /** Gives nothing once it is cancelled. */
  async format(retry: () => void): Promise<{ text: string; cursor?: number } | Notice | undefined> {
    const signal = this.#turns.start();
    const { text, settings, cursor } = this.store.getState();
    let result: Formatted = TOO_LONG;
    try {
      if (text.length <= LIMITS.sourceLength)
        result = await this.engine.format(text, settings?.language ?? "ts", cursor);
    } catch (error) {
      if (!signal.aborted) return { message: messageOf(error), action: { label: "Retry", perform: retry } };
    }
    if (signal.aborted) return undefined;
    return "refusal" in result
      ? { message: `The code was not formatted, because ${result.refusal}.` }
      : result;
  }
}
