import type { languages } from "monaco-editor/editor";
import type { Analysis } from "@/lib/model/analysis";
import type { CodeChange, Span } from "@/lib/model/text";
import { ask } from "./ask";
import { rangeOf, type TextModel } from "./monaco-types";

/** A quick fix is offered anywhere on these lines. */
interface QuickFix {
  change: CodeChange;
  lines: number[];
}

const fixesByModel = new WeakMap<TextModel, { version: number; fixes: QuickFix[] }>();

export function offerFixes(model: TextModel, { offers, problems, pitfalls }: Analysis): void {
  const lineOf = ({ start }: Span): number => model.getPositionAt(start).lineNumber;
  const fixes = [
    ...offers.flatMap((offer) =>
      "edits" in offer
        ? [{ change: { title: offer.label, edits: offer.edits }, lines: offer.places.map(lineOf) }]
        : [],
    ),
    ...[...problems, ...pitfalls].flatMap(({ fix, line }) => (fix ? [{ change: fix, lines: [line] }] : [])),
  ];
  fixesByModel.set(model, { version: model.getVersionId(), fixes });
}

function toAction(model: TextModel, kind: string, { title, edits }: CodeChange): languages.CodeAction {
  const versionId = model.getVersionId();
  const textEdits = edits.map((edit) => ({
    resource: model.uri,
    versionId,
    textEdit: { range: rangeOf(model, edit), text: edit.text },
  }));
  return { title, kind, edit: { edits: textEdits } };
}

export const codeActionProvider: languages.CodeActionProvider = {
  async provideCodeActions(model, range) {
    const refactorings = await ask(model, range.getStartPosition(), (compiler, source, offset) =>
      compiler.refactorings(source, offset),
    );
    if (!refactorings) return undefined;
    const known = fixesByModel.get(model);
    const fixes = (known?.version === model.getVersionId() ? known.fixes : [])
      .filter(({ lines }) =>
        lines.some((line) => range.startLineNumber <= line && line <= range.endLineNumber),
      )
      .map(({ change }) => toAction(model, "quickfix", change));
    return {
      actions: [...fixes, ...refactorings.map((change) => toAction(model, "refactor.rewrite", change))],
      dispose() {},
    };
  },
};
