import type { CodeEditor, Monaco } from "./monaco-types";

/** Has the name, the key and the place in the context menu that VS Code gives it. */
export function addFormatAction(monaco: Monaco, editor: CodeEditor, format: () => void): void {
  const action = editor.addAction({
    id: "chainlens.format",
    label: "Format Document",
    keybindings: [monaco.KeyMod.Shift | monaco.KeyMod.Alt | monaco.KeyCode.KeyF],
    contextMenuGroupId: "1_modification",
    contextMenuOrder: 1.3,
    run: format,
  });
  editor.onDidDispose(() => action.dispose());
}
