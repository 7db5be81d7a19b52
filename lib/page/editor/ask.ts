import type { IMarkdownString, IPosition } from "monaco-editor/editor";
import { askCompiler } from "@/lib/page/engine/compiler-client";
import type { CompilerService } from "@/lib/compiler/service/remote";
import type { Settings, Source } from "@/lib/model/source";
import { sourceOf } from "@/lib/page/workbench/state";
import type { TextModel } from "./monaco-types";

/** The scheme of the read-only excerpts that Go to Definition shows from libraries. */
export const EXCERPT_SCHEME = "excerpt";

const settingsByModel = new WeakMap<TextModel, Settings | undefined>();

/** Monaco's providers serve every editor, and are told only the model. */
export function askWith(model: TextModel, settings: Settings | undefined): void {
  settingsByModel.set(model, settings);
}

/** Asks about the model's text. A failure, or an answer that an edit has overtaken, comes back as nothing. */
export async function ask<Answer>(
  model: TextModel,
  position: IPosition,
  question: (compiler: CompilerService, source: Source, offset: number) => Promise<Answer | undefined>,
  options: { survivesEdits?: boolean } = {},
): Promise<Answer | undefined> {
  if (model.uri.scheme === EXCERPT_SCHEME) return undefined;
  const version = model.getVersionId();
  const text = model.getValue();
  const source = sourceOf({ text, settings: settingsByModel.get(model) });
  const offset = model.getOffsetAt(position);
  // The analysis reports whatever is wrong with the compiler, so the editor's helpers can stay quiet.
  const answer = await askCompiler(text, (compiler) => question(compiler, source, offset)).catch(
    () => undefined,
  );
  return !model.isDisposed() && (options.survivesEdits || model.getVersionId() === version)
    ? answer
    : undefined;
}

/** JSDoc is Markdown, but its tags and images stay text. */
export function prose(documentation: string): IMarkdownString {
  const value = documentation.replace(/```[^]*?```|`[^`\n]*`|(<|!(?=\[))/g, (whole, mark?: string) =>
    mark ? `\\${mark}` : whole,
  );
  return { value, supportHtml: false, isTrusted: false };
}
