import { columnsOf } from "@/lib/present/columns";
import type { CodeEditor, Monaco, TextModel } from "./monaco-types";

/** The margin and padding of `.line-type`, in pixels. */
const TYPE_INSET = 26;
/** What `wrappingIndent: "indent"` adds to a line's own indent. */
const WRAP_INDENT = 2;

/** The columns that a wrapped line takes on its last row. */
function lastRowColumns(editor: CodeEditor, model: TextModel, line: number): number {
  const text = model.getLineContent(line);
  const lastTop = editor.getTopForPosition(line, text.length);
  let [low, high] = [1, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (editor.getTopForPosition(line, middle) < lastTop) low = middle + 1;
    else high = middle;
  }
  if (low === 1) return columnsOf(text);
  // The position at a break counts as the end of the row before, so one more character is taken.
  const indent = columnsOf(/^\s*/.exec(text)?.[0] ?? "");
  return indent + WRAP_INDENT + columnsOf(text.slice(low - 2));
}

/** How many characters of a type fit between the end of a line and the editor's edge. */
export function roomAfter(monaco: Monaco, editor: CodeEditor, model: TextModel, line: number): number {
  const { contentWidth, verticalScrollbarWidth, isViewportWrapping, viewportColumn } = editor.getLayoutInfo();
  const { typicalHalfwidthCharacterWidth: width } = editor.getOption(monaco.editor.EditorOption.fontInfo);
  const columns = columnsOf(model.getLineContent(line));
  const taken =
    isViewportWrapping && columns > viewportColumn ? lastRowColumns(editor, model, line) : columns;
  return Math.floor((contentWidth - verticalScrollbarWidth - TYPE_INSET) / width) - taken;
}
