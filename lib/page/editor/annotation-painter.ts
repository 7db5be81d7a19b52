import type { editor } from "monaco-editor/editor";
import type { Annotation } from "@/lib/present/annotations";
import { columnsOf } from "@/lib/present/columns";
import { roomAfter } from "./line-room";
import type { CodeEditor, Monaco, TextModel } from "./monaco-types";

/** `others` says what becomes of annotations on the lines that `wanted` does not name. */
type Paint = (wanted: Map<number, Annotation>, others: "keep" | "clear") => void;

/**
 * Draws types after lines as decorations, since Monaco delays inlay hints, and keeps each within the editor.
 * Only those that differ are replaced, so that a long file stays smooth.
 */
export function createAnnotationPainter(monaco: Monaco, codeEditor: CodeEditor, model: TextModel): Paint {
  /** By decoration. One without room has a decoration too, which follows its line until there is room. */
  const painted = new Map<string, Annotation>();

  /** Those whose type the reader cannot tell, for lack of room. */
  const unseen = new WeakSet<Annotation>();

  function textFor(line: number, annotation: Annotation): string | undefined {
    const { fit, follows, isUnchanged } = annotation;
    const room = roomAfter(monaco, codeEditor, model, line);
    const isWhole = !!follows && unseen.has(follows);
    let text = fit(room, isWhole);
    const excess = text ? columnsOf(text) - text.length : 0;
    if (excess > 0) text = fit(room - excess, isWhole);
    if (text || (isUnchanged && !isWhole)) unseen.delete(annotation);
    else unseen.add(annotation);
    return text;
  }

  function decorate(line: number, className: string, content?: string): editor.IModelDeltaDecoration {
    const column = model.getLineMaxColumn(line);
    const after = content && {
      content,
      inlineClassName: className,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.None,
    };
    return {
      range: new monaco.Range(line, column, line, column),
      options: {
        showIfCollapsed: true,
        stickiness: monaco.editor.TrackedRangeStickiness.AlwaysGrowsWhenTypingAtEdges,
        after: after || undefined,
      },
    };
  }

  const paint: Paint = (wanted, others) => {
    const texts = new Map(
      [...wanted].sort(([a], [b]) => a - b).map(([line, annotation]) => [line, textFor(line, annotation)]),
    );
    const missing = new Map(wanted);
    const stale = [...painted.keys()].filter((id) => {
      const end = model.getDecorationRange(id)?.getEndPosition();
      const annotation = end && wanted.get(end.lineNumber);
      if (!end || !annotation) return !end || others === "clear";
      painted.set(id, annotation);
      const shown = model.getDecorationOptions(id)?.after;
      const isRight =
        shown?.content === texts.get(end.lineNumber) &&
        (!shown || shown.inlineClassName === annotation.className) &&
        end.column === model.getLineMaxColumn(end.lineNumber);
      return !(isRight && missing.delete(end.lineNumber));
    });
    for (const id of stale) painted.delete(id);
    const added = [...missing];
    const ids = model.deltaDecorations(
      stale,
      added.map(([line, { className }]) => decorate(line, className, texts.get(line))),
    );
    for (const [index, id] of ids.entries()) painted.set(id, added[index][1]);
  };

  function paintedOn(isWanted: (line: number) => boolean): Map<number, Annotation> {
    const found = new Map<number, Annotation>();
    for (const [id, annotation] of painted) {
      const line = model.getDecorationRange(id)?.endLineNumber;
      if (line && isWanted(line)) found.set(line, annotation);
    }
    return found;
  }

  let lastMeasures = "";
  function refitAll(): void {
    const { contentWidth, isViewportWrapping } = codeEditor.getLayoutInfo();
    const font = codeEditor.getOption(monaco.editor.EditorOption.fontInfo);
    const measures = `${contentWidth} ${isViewportWrapping} ${font.typicalHalfwidthCharacterWidth}`;
    if (measures === lastMeasures) return;
    lastMeasures = measures;
    const all = paintedOn(() => true);
    // A type that no longer fits moves the breaks of its line, which are about to be measured.
    if (isViewportWrapping) paint(new Map(), "clear");
    paint(all, "clear");
  }

  // Monaco tells of a new layout before it has wrapped the lines to it.
  const refitSoon = (): void => queueMicrotask(() => model.isDisposed() || refitAll());
  codeEditor.onDidLayoutChange(refitSoon);
  codeEditor.onDidChangeConfiguration(refitSoon);
  codeEditor.onDidChangeModelContent(({ changes }) => {
    const edited = new Set(changes.map(({ range }) => range.startLineNumber));
    paint(
      paintedOn((line) => edited.has(line)),
      "keep",
    );
  });
  return paint;
}
