import type { Analyser } from "./analyser";
import type { View, WorkbenchState, WorkbenchStore } from "./state";

/** Which panes are on show, and how far the editor has loaded. */
export class Panes {
  constructor(
    private readonly store: WorkbenchStore,
    private readonly analyser: Analyser,
  ) {}

  show(view: View): void {
    this.store.setState({ view });
    if (view === "code") this.wantEditor();
    else if (!this.store.getState().analysis) this.analyser.analyse();
  }

  markLines(figureLines: string | undefined): void {
    this.store.setState({ figureLines });
  }

  showOutput(output: WorkbenchState["output"]): void {
    this.store.setState({ output });
  }

  wantEditor(): void {
    if (this.store.getState().editor !== "unwanted") return;
    this.store.setState({ editor: "loading" });
    if (!this.store.getState().isAnalysing) this.analyser.analyse();
  }

  editorIsReady(): void {
    this.store.setState({ editor: "ready" });
  }

  /** Completions, hovers and the like arrive after the editor itself. */
  editorHasTools(): void {
    this.store.setState({ hasEditorTools: true });
  }
}
