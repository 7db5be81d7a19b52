import type { Analysis } from "@/lib/model/analysis";
import { lessonPath } from "@/lib/model/lesson";
import { absoluteUrl } from "@/lib/model/site/urls";
import { originWords } from "@/lib/present/origin-words";
import { offerFixes } from "./code-action-provider";
import { type Monaco, rangeOf, type TextModel } from "./monaco-types";

/** Warnings and origins explain the code, so they would give away a prediction's answer. */
const withoutExplanations = (analysis: Analysis): Analysis => ({
  ...analysis,
  problems: analysis.problems.map((problem) => ({ ...problem, origin: undefined })),
  pitfalls: [],
});

export function showMarkers(monaco: Monaco, model: TextModel, whole: Analysis, isConcealed: boolean): void {
  const analysis = isConcealed ? withoutExplanations(whole) : whole;
  const { problems, pitfalls } = analysis;
  const { Error, Warning } = monaco.MarkerSeverity;
  monaco.editor.setModelMarkers(model, "chainlens", [
    ...problems.map((problem) => ({
      ...rangeOf(model, problem),
      severity: Error,
      message: problem.message,
      code: `TS${problem.code}`,
      relatedInformation: problem.origin && [
        {
          ...rangeOf(model, problem.origin),
          resource: model.uri,
          message: originWords(problem.origin).replaceAll("`", "'"),
        },
      ],
    })),
    ...pitfalls.map((pitfall) => ({
      ...rangeOf(model, pitfall),
      severity: Warning,
      message: pitfall.message.replaceAll("`", "'"),
      code: { value: pitfall.rule, target: monaco.Uri.parse(absoluteUrl(lessonPath(pitfall.lesson))) },
    })),
  ]);
  offerFixes(model, analysis);
}
