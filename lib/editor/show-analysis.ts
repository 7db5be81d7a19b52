import type { editor } from "monaco-editor/editor";
import { annotationsOf } from "@/lib/chains/annotations";
import type { Analysis } from "@/lib/compiler/model";
import { lessonPath } from "@/lib/lessons/model";
import { absoluteUrl } from "@/lib/site/urls";
import { offerFixes } from "./code-action-provider";
import { type Monaco, rangeOf, type TextModel } from "./monaco-types";

function showMarkers(monaco: Monaco, model: TextModel, { problems, pitfalls }: Analysis): void {
  const { Error, Warning } = monaco.MarkerSeverity;
  monaco.editor.setModelMarkers(model, "chainlens", [
    ...problems.map((problem) => ({ ...rangeOf(model, problem), severity: Error, message: problem.message, code: `TS${problem.code}` })),
    ...pitfalls.map((pitfall) => ({
      ...rangeOf(model, pitfall),
      severity: Warning,
      message: pitfall.message.replaceAll("`", "'"),
      code: { value: pitfall.rule, target: monaco.Uri.parse(absoluteUrl(lessonPath(pitfall.lesson))) },
    })),
  ]);
}

/**
 * Gives a function that draws an analysis of the model's present text. Types are decorations and not
 * inlay hints, which Monaco delays. Only those that differ are replaced, so that a long file stays smooth.
 */
export function createAnalysisPainter(monaco: Monaco, model: TextModel): (analysis: Analysis) => void {
  let ids: string[] = [];
  return (analysis) => {
    showMarkers(monaco, model, analysis);
    offerFixes(model, analysis.pitfalls);

    const wanted = annotationsOf(model.getValue(), analysis);
    const kept = new Set(
      ids.filter((id) => {
        const end = model.getDecorationRange(id)?.getEndPosition();
        if (!end || end.column !== model.getLineMaxColumn(end.lineNumber)) return false;
        const shown = model.getDecorationOptions(id)?.after;
        const { text, className } = wanted.get(end.lineNumber) ?? {};
        return shown?.content === text && shown?.inlineClassName === className && wanted.delete(end.lineNumber);
      }),
    );
    const added = [...wanted].map(([line, { text, className }]): editor.IModelDeltaDecoration => {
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
    });
    ids = [...kept, ...model.deltaDecorations(ids.filter((id) => !kept.has(id)), added)];
  };
}
