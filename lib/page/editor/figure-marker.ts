import { focusOf, type WorkbenchState } from "@/lib/page/workbench/state";
import { readLines } from "@/lib/present/figure";
import { type CodeEditor, type Monaco, rangeOf, type TextModel } from "./monaco-types";

const markedLinesOf = ({ figureLines, text, doc }: WorkbenchState): string | undefined =>
  text === doc.original ? figureLines : undefined;

/** Scrolls no further than it takes to show the lines and one after them, or else their start. */
function scrollTo(editor: CodeEditor, first: number, last: number): void {
  const showsEnd = editor.getBottomForLineNumber(last + 2) + 12 - editor.getLayoutInfo().height;
  editor.setScrollTop(Math.max(0, Math.min(showsEnd, editor.getTopForLineNumber(first - 1))));
}

/** Marks the lines that a lesson's figure is about, and brings them, or else its chain, into view. */
export function createFigureMarker(
  monaco: Monaco,
  editor: CodeEditor,
  model: TextModel,
): (state: WorkbenchState, before?: WorkbenchState) => void {
  const marks = editor.createDecorationsCollection();
  let reveal = (): void => {};
  let { height } = editor.getLayoutInfo();
  // The height changes when the results fold or unfold, which the first edit causes too.
  editor.onDidLayoutChange((layout) => {
    const position = editor.hasTextFocus() && editor.getPosition();
    if (layout.height !== height)
      queueMicrotask(() => (position ? editor.revealPosition(position) : reveal()));
    height = layout.height;
  });

  return (state, before) => {
    const marked = markedLinesOf(state);
    if (state.text !== state.doc.original) reveal = () => {};
    if (state.openings === before?.openings && marked === markedLinesOf(before)) return;
    const lines = marked ? readLines(marked) : [];
    const options = { isWholeLine: true, className: "figure-line", linesDecorationsClassName: "figure-bar" };
    marks.set(lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options })));
    const focus = focusOf(state);
    const range = focus && rangeOf(model, focus);
    const shown = marked || !range ? lines : [range.startLineNumber, range.endLineNumber];
    reveal = () => void (shown.length > 0 && scrollTo(editor, Math.min(...shown), Math.max(...shown)));
    reveal();
  };
}
