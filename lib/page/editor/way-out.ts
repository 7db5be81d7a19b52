import type { CodeEditor, Monaco } from "./monaco-types";

/** Escape closes whatever is open in the editor first, and only then leaves it. */
const NOTHING_TO_CLOSE = [
  "suggestWidgetVisible",
  "findWidgetVisible",
  "renameInputVisible",
  "parameterHintsVisible",
  "referenceSearchVisible",
  "markersNavigationVisible",
  "inSnippetMode",
  "editorHasMultipleSelections",
]
  .map((key) => `!${key}`)
  .join(" && ");

/** Tab indents, so a keyboard needs another way out of the editor. */
export function addWayOut(monaco: Monaco, editor: CodeEditor, leave: () => void): void {
  const escape = editor.addAction({
    id: "chainlens.leave",
    label: "Leave the editor",
    keybindings: [monaco.KeyCode.Escape],
    keybindingContext: NOTHING_TO_CLOSE,
    run() {
      // Until the reader goes back to work, Tab passes through the editor in both directions.
      editor.updateOptions({ tabFocusMode: true });
      leave();
    },
  });
  const resumeIndenting = (): void => {
    if (editor.getOption(monaco.editor.EditorOption.tabFocusMode))
      editor.updateOptions({ tabFocusMode: false });
  };
  editor.onMouseDown(resumeIndenting);
  editor.onDidChangeModelContent(resumeIndenting);
  editor.onDidDispose(() => escape.dispose());
}
