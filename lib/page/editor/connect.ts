import { annotationsOf } from "@/lib/present/annotations";
import { selectedSpan, selectionOf } from "@/lib/page/workbench/selection";
import type { Session } from "@/lib/page/workbench/session";
import { current, isConcealed, type WorkbenchState } from "@/lib/page/workbench/state";
import { createAnnotationPainter } from "./annotation-painter";
import { askWith } from "./ask";
import { createFigureMarker } from "./figure-marker";
import { showErrors, showMarkers } from "./markers";
import { type CodeEditor, type Monaco, rangeOf } from "./monaco-types";

/**
 * Keeps an editor and a session in step until the editor is disposed. The editor owns the text while
 * the reader types: it is written to only when the session's text came from somewhere else.
 */
export function connectEditor(monaco: Monaco, editor: CodeEditor, session: Session): void {
  const model = editor.getModel();
  if (!model) throw new Error("The editor has no model.");
  const paint = createAnnotationPainter(monaco, editor, model);
  const linkMark = editor.createDecorationsCollection();
  const markFigure = createFigureMarker(monaco, editor, model);

  let isApplying = false;

  const applyText = (state: WorkbenchState, before?: WorkbenchState): void => {
    const { text, openings } = state;
    if (openings !== before?.openings) {
      if (before || text !== model.getValue()) model.setValue(text);
      model.setEOL(monaco.editor.EndOfLineSequence.LF);
      editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
    } else if (text !== before.text && text !== model.getValue()) {
      editor.pushUndoStop();
      editor.executeEdits(
        "chainlens",
        [{ range: model.getFullModelRange(), text }],
        [new monaco.Selection(1, 1, 1, 1)],
      );
      editor.pushUndoStop();
    }
  };

  const apply = (state: WorkbenchState, before?: WorkbenchState): void => {
    isApplying = true;
    askWith(model, state.settings);
    const version = model.getVersionId();
    applyText(state, before);
    markFigure(state, before);
    const position = editor.getPosition();
    const hasMoved =
      model.getVersionId() !== version ||
      state.cursor !== before?.cursor ||
      state.focusRequests !== before?.focusRequests ||
      state.openings !== before?.openings;
    if (
      hasMoved &&
      state.cursor !== undefined &&
      (!position || model.getOffsetAt(position) !== state.cursor)
    ) {
      editor.setPosition(model.getPositionAt(state.cursor));
      editor.revealPositionInCenterIfOutsideViewport(model.getPositionAt(state.cursor));
    }
    isApplying = false;
    if (before && state.focusRequests !== before.focusRequests) requestAnimationFrame(() => editor.focus());

    const preview = state.preview !== before?.preview && current(state, state.preview);
    if (preview) {
      paint(annotationsOf(state.text, { chains: preview.fresh, queries: [] }), "keep");
      showErrors(monaco, model, preview.problems);
    }
    const analysis = current(state, state.analysis);
    if (!analysis) return;
    const isNew =
      state.analysis !== before?.analysis ||
      state.text !== before?.text ||
      isConcealed(state) !== isConcealed(before) ||
      state.openings !== before?.openings;
    if (isNew) {
      showMarkers(monaco, model, analysis, isConcealed(state));
      paint(annotationsOf(state.text, analysis), "clear");
    }
    if (isNew || hasMoved || state.cursorChain !== before?.cursorChain) {
      const selection = selectionOf(state);
      const step = selection && selectedSpan(state, selection);
      linkMark.set(step ? [{ range: rangeOf(model, step), options: { inlineClassName: "link-mark" } }] : []);
    }
  };

  model.updateOptions({
    tabSize: 2,
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  editor.onDidChangeModelContent(() => {
    if (!isApplying) session.buffer.edit(model.getValue());
  });
  editor.onDidChangeCursorPosition(({ position }) => {
    if (!isApplying) session.cursor.moveTo(model.getOffsetAt(position));
  });

  apply(session.store.getState());
  const unsubscribe = session.store.subscribe(apply);
  model.onWillDispose(unsubscribe);
  session.panes.editorIsReady();
}
