import type { CodeEditor, Monaco } from "./monaco-types";

/** Inserts dragged text where it is dropped. Monaco marks the place, but its own handler is a large download. */
export function acceptTextDrops(monaco: Monaco, editor: CodeEditor): void {
  editor.getContainerDomNode().addEventListener("drop", (event) => {
    const text = event.dataTransfer?.getData("text/plain");
    const position = editor.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
    if (!text || !position) return;
    event.preventDefault();
    editor.pushUndoStop();
    editor.executeEdits("drop", [{ range: monaco.Range.fromPositions(position), text }], ([{ range }]) => [
      monaco.Selection.fromPositions(range.getEndPosition()),
    ]);
    editor.pushUndoStop();
    editor.focus();
  });
}
