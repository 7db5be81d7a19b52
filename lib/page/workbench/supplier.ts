import type { Engine } from "@/lib/page/engine/engine";
import type { Analyser } from "./analyser";
import { noticeOfFailure } from "./failures";
import type { Notices } from "./notices";
import type { Runner } from "./runner";
import { sourceOf, type WorkbenchStore } from "./state";
import type { TextBuffer } from "./text-buffer";
import { Turns } from "./turns";

/** `Make it run`: adds what the text lacks, in one edit, and runs it. */
export class Supplier {
  readonly #turns = new Turns();

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    private readonly analyser: Analyser,
    private readonly buffer: TextBuffer,
    private readonly runner: Runner,
  ) {}

  cancel(): void {
    this.#turns.cancel();
    if (this.store.getState().isSupplying) this.store.setState({ isSupplying: false });
  }

  async makeItRun(): Promise<void> {
    const signal = this.#turns.start();
    const before = this.store.getState();
    this.store.setState({ isSupplying: true });
    try {
      const { text, lacking } = await this.engine.ask(before.text, (compiler) =>
        compiler.makeRunnable(sourceOf(before)),
      );
      if (signal.aborted) return;
      if (text === before.text) this.analyser.refresh();
      else {
        this.buffer.edit(text, 0);
        const undo = (): void => this.buffer.edit(before.text, before.cursor);
        this.notices.show({
          message: "What the code lacked was added to it.",
          tone: "info",
          action: { label: "Undo", perform: undo },
        });
      }
      if (lacking.length > 0)
        this.notices.show({ message: `You have to supply ${new Intl.ListFormat("en").format(lacking)}.` });
      this.runner.run();
    } catch (error) {
      if (signal.aborted) return;
      this.notices.show(noticeOfFailure(error, () => void this.makeItRun()));
      this.analyser.refresh();
    }
    this.cancel();
  }
}
