import type { Analyser } from "./analyser";
import type { Panes } from "./panes";
import type { WorkbenchStore } from "./state";

/** The reader's place in the text, which decides the selected link. */
export class Cursor {
  constructor(
    private readonly store: WorkbenchStore,
    private readonly analyser: Analyser,
    private readonly panes: Panes,
  ) {}

  moveTo(cursor: number): void {
    this.store.setState({ cursor, isOnVerdict: false });
    void this.analyser.followCursor();
  }

  /** Also shows the editor and gives it the focus. */
  jumpTo(cursor: number): void {
    this.panes.show("code");
    this.moveTo(cursor);
    this.store.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
  }
}
