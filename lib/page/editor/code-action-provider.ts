import type { languages } from "monaco-editor/editor";
import type { Pitfall } from "@/lib/model/pitfall";
import type { CodeChange } from "@/lib/model/text";
import { ask } from "./ask";
import { rangeOf, type TextModel } from "./monaco-types";

const pitfallsByModel = new WeakMap<TextModel, { version: number; pitfalls: Pitfall[] }>();

export function offerFixes(model: TextModel, pitfalls: Pitfall[]): void {
  pitfallsByModel.set(model, { version: model.getVersionId(), pitfalls });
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
    const refactorings = await ask(model, range.getStartPosition(), (compiler, text, offset) =>
      compiler.refactorings(text, offset),
    );
    if (!refactorings) return undefined;
    const known = pitfallsByModel.get(model);
    const fixes = (known?.version === model.getVersionId() ? known.pitfalls : []).flatMap(({ line, fix }) =>
      fix && range.startLineNumber <= line && line <= range.endLineNumber
        ? [toAction(model, "quickfix", fix)]
        : [],
    );
    return {
      actions: [...fixes, ...refactorings.map((change) => toAction(model, "refactor.rewrite", change))],
      dispose() {},
    };
  },
};
