import type { Analysis, Problem } from "@/lib/model/analysis";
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

export function showErrors(monaco: Monaco, model: TextModel, problems: Problem[]): void {
  const markers = problems.map((problem) => ({
    ...rangeOf(model, problem),
    severity: monaco.MarkerSeverity.Error,
    message: problem.message,
    code: `TS${problem.code}`,
    relatedInformation: problem.origin && [
      {
        ...rangeOf(model, problem.origin),
        resource: model.uri,
        message: originWords(problem.origin).replaceAll("`", "'"),
      },
    ],
  }));
  monaco.editor.setModelMarkers(model, "errors", markers);
}

export function showMarkers(monaco: Monaco, model: TextModel, whole: Analysis, isConcealed: boolean): void {
  const analysis = isConcealed ? withoutExplanations(whole) : whole;
  showErrors(monaco, model, analysis.problems);
  const warnings = analysis.pitfalls.map((pitfall) => ({
    ...rangeOf(model, pitfall),
    severity: monaco.MarkerSeverity.Warning,
    message: pitfall.message.replaceAll("`", "'"),
    code: { value: pitfall.rule, target: monaco.Uri.parse(absoluteUrl(lessonPath(pitfall.lesson))) },
  }));
  monaco.editor.setModelMarkers(model, "warnings", warnings);
  offerFixes(model, analysis);
}
