import type * as api from "monaco-editor/editor";
import type { Span } from "@/lib/model/text";

export type Monaco = typeof api;
export type CodeEditor = api.editor.IStandaloneCodeEditor;
export type TextModel = api.editor.ITextModel;

export const LANGUAGE = "typescript";

export function rangeOf(model: TextModel, { start, end }: Span): api.IRange {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
  return {
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}
