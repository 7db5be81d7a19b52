import { prepareSandbox } from "@/lib/page/engine/run-in-frame";
import { noticeOfFailure } from "@/lib/page/workbench/failures";
import type { Session } from "@/lib/page/workbench/session";
import { loadEditorTools } from "./load-monaco";
import type { CodeEditor } from "./monaco-types";

/** After the first types are shown, so that they are painted before more is fetched. */
const CALM_MS = 300;

/** Fetches what the first paint can do without, when the page is calm or the reader turns to the editor. */
export function addTools(editor: CodeEditor, session: Session): void {
  async function equip(): Promise<void> {
    try {
      const tools = await loadEditorTools();
      if (editor.getModel()) tools.equip(editor);
    } catch (error) {
      session.notices.show(noticeOfFailure(error, () => void equip()));
    }
    session.panes.editorHasTools();
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasStarted = false;
  function start(): void {
    if (!hasStarted) void equip();
    hasStarted = true;
  }
  const startSoon = (): void => {
    if (session.store.getState().checks > 0) timer ??= setTimeout(start, CALM_MS);
  };
  const unsubscribe = session.store.subscribe(startSoon);
  startSoon();
  editor.onDidFocusEditorText(() => {
    start();
    // An edit is likely, and so a run. If this fails, that run will say so.
    prepareSandbox().catch(() => {});
  });
  editor.onDidDispose(() => {
    unsubscribe();
    clearTimeout(timer);
  });
}
