import type { Engine } from "@/lib/page/engine/engine";
import type { Analyser } from "./analyser";
import { noticeOfFailure } from "./failures";
import type { Notices } from "./notices";
import type { Runner } from "./runner";
import { chainsOf } from "./selection";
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

  /** In a file of a project, the samples are for the chain with this id. */
  async makeItRun(chainId?: number): Promise<void> {
    const signal = this.#turns.start();
    const before = this.store.getState();
    const chain = before.doc.isFile ? chainsOf(before).find(({ id }) => id === chainId) : undefined;
    this.store.setState({ isSupplying: true });
    try {
      const { text, lacking, at } = await this.engine.ask(before.text, (compiler) =>
        compiler.makeRunnable(sourceOf(before), chain?.end),
      );
      if (signal.aborted) return;
      if (text === before.text) this.analyser.refresh();
      else {
        // The cursor goes to the chain's last link, so that its value shows.
        this.buffer.edit(text, at === undefined ? 0 : at - 1);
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
      this.notices.show(noticeOfFailure(error, () => void this.makeItRun(chainId)));
      this.analyser.refresh();
    }
    this.cancel();
  }
}
