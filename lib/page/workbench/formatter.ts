import { formatCount, LIMITS } from "@/lib/model/limits";
import { messageOf } from "@/lib/model/text";
import type { Engine, Formatted } from "@/lib/page/engine/engine";
import { store as records } from "@/lib/page/storage/browser-store";
import type { Notices } from "./notices";
import type { Notice, ReadonlyStore } from "./state";
import type { TextBuffer } from "./text-buffer";
import { Turns } from "./turns";

const TOO_LONG = { refusal: `it is over the limit of ${formatCount(LIMITS.sourceLength)} characters` };

/** Formats the text, or says why not. */
export class Formatter {
  readonly #turns = new Turns();

  constructor(
    private readonly store: ReadonlyStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    private readonly buffer: TextBuffer,
  ) {}

  cancel(): void {
    this.#turns.cancel();
  }

  /** Gives whether the code is now formatted, or nothing if a change overtook it. */
  async format(): Promise<boolean | undefined> {
    const result = await this.#formatted();
    if (!result) return undefined;
    if ("message" in result) this.notices.show(result);
    else this.buffer.edit(result.text, result.cursor);
    return "text" in result;
  }

  /** For Ctrl+S. Every edit is saved already, so this formats and says whether the work is kept. */
  async formatAndSave(): Promise<void> {
    this.buffer.saveNow();
    const isFormatted = await this.format();
    if (isFormatted === undefined) return;
    const sentences = isFormatted ? ["The code is formatted."] : [];
    if (!this.buffer.draftId) sentences.push("Nothing is saved here. Open it in Chainlens to keep it.");
    // A fault of the storage has a notice of its own.
    else if (!records.fault) sentences.push("Your work is saved in this browser.");
    if (sentences.length > 0) this.notices.show({ message: sentences.join(" "), tone: "info" });
  }

  /** Gives nothing once it is cancelled. */
  async #formatted(): Promise<{ text: string; cursor?: number } | Notice | undefined> {
    const signal = this.#turns.start();
    const { text, settings, cursor } = this.store.getState();
    let result: Formatted = TOO_LONG;
    try {
      if (text.length <= LIMITS.sourceLength)
        result = await this.engine.format(text, settings?.language ?? "ts", cursor);
    } catch (error) {
      if (!signal.aborted)
        return { message: messageOf(error), action: { label: "Retry", perform: () => void this.format() } };
    }
    if (signal.aborted) return undefined;
    return "refusal" in result
      ? { message: `The code was not formatted, because ${result.refusal}.` }
      : result;
  }
}
