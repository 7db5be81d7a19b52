import type { Notice, WorkbenchStore } from "./state";

/** The messages under the editor. An edit clears all but the lasting ones. */
export class Notices {
  constructor(private readonly store: WorkbenchStore) {}

  /** Replaces any notice that has the same message. */
  show(notice: Notice): void {
    this.store.setState(({ notices }) => ({
      notices: [...notices.filter(({ message }) => message !== notice.message), notice],
    }));
  }

  /** Shows this notice in place of all others. */
  showOnly(notice: Notice): void {
    this.store.setState({ notices: [notice] });
  }

  clear(): void {
    this.store.setState(({ notices }) => ({ notices: notices.filter(({ isLasting }) => isLasting) }));
  }

  dismiss(notice: Notice): void {
    this.store.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
  }
}
