import type { editor } from "monaco-editor/editor";
import type { Annotation } from "@/lib/model/annotations";
import type { Monaco, TextModel } from "./monaco-types";

/** `others` says what becomes of annotations on the lines that `wanted` does not name. */
type Paint = (wanted: Map<number, Annotation>, others: "keep" | "clear") => void;

/**
 * Draws types after lines as decorations, since Monaco delays inlay hints.
 * Only those that differ are replaced, so that a long file stays smooth.
 */
export function createAnnotationPainter(monaco: Monaco, model: TextModel): Paint {
  let ids: string[] = [];

  function decorate([line, { text, className }]: [number, Annotation]): editor.IModelDeltaDecoration {
    const column = model.getLineMaxColumn(line);
    return {
      range: new monaco.Range(line, column, line, column),
      options: {
        showIfCollapsed: true,
        stickiness: monaco.editor.TrackedRangeStickiness.AlwaysGrowsWhenTypingAtEdges,
        after: {
          content: text,
          inlineClassName: className,
          inlineClassNameAffectsLetterSpacing: true,
          cursorStops: monaco.editor.InjectedTextCursorStops.None,
        },
      },
    };
  }

  return (wanted, others) => {
    const missing = new Map(wanted);
    const stale = ids.filter((id) => {
      const end = model.getDecorationRange(id)?.getEndPosition();
      const annotation = end && wanted.get(end.lineNumber);
      if (!end || !annotation) return others === "clear";
      const shown = model.getDecorationOptions(id)?.after;
      const isRight = shown?.content === annotation.text && shown.inlineClassName === annotation.className;
      return !(
        isRight &&
        end.column === model.getLineMaxColumn(end.lineNumber) &&
        missing.delete(end.lineNumber)
      );
    });
    const removed = new Set(stale);
    ids = [
      ...ids.filter((id) => !removed.has(id)),
      ...model.deltaDecorations(stale, [...missing].map(decorate)),
    ];
  };
}
