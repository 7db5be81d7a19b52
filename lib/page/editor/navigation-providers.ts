import type { IPosition, languages } from "monaco-editor/editor";
import type { Rename } from "@/lib/compiler/service/assist";
import { ask, EXCERPT_SCHEME } from "./ask";
import { LANGUAGE, type Monaco, rangeOf, type TextModel } from "./monaco-types";

export function definitionProvider(monaco: Monaco): languages.DefinitionProvider {
  // There is no second editor to open a library's file in, so it is shown in place.
  monaco.editor.registerEditorOpener({
    openCodeEditor(source, resource) {
      if (resource.scheme !== EXCERPT_SCHEME) return false;
      source.trigger("definition", "editor.action.peekDefinition", undefined);
      return true;
    },
  });
  monaco.editor.onDidCreateEditor((editor) =>
    editor.onDidChangeModel(({ newModelUrl }) =>
      editor.updateOptions({ readOnly: newModelUrl?.scheme === EXCERPT_SCHEME }),
    ),
  );

  return {
    async provideDefinition(model, position) {
      const found = await ask(model, position, (compiler, source, offset) =>
        compiler.definitions(source, offset),
      );
      return found?.map(({ span, excerpt }, index) => {
        if (!excerpt) return { uri: model.uri, range: rangeOf(model, span) };
        const uri = monaco.Uri.from({ scheme: EXCERPT_SCHEME, path: excerpt.path, fragment: String(index) });
        const shown = monaco.editor.getModel(uri) ?? monaco.editor.createModel("", LANGUAGE, uri);
        if (shown.getValue() !== excerpt.text) shown.setValue(excerpt.text);
        return { uri, range: rangeOf(shown, span) };
      });
    },
  };
}

async function findRename(model: TextModel, position: IPosition): Promise<Rename> {
  const found = await ask(model, position, (compiler, source, offset) => compiler.rename(source, offset));
  return found ?? { refusal: "This cannot be renamed." };
}

export const renameProvider: languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const found = await findRename(model, position);
    if ("refusal" in found)
      return { range: rangeOf(model, { start: 0, end: 0 }), text: "", rejectReason: found.refusal };
    const range = rangeOf(model, found.span);
    return { range, text: model.getValueInRange(range) };
  },

  async provideRenameEdits(model, position, name) {
    const found = await findRename(model, position);
    if ("refusal" in found) return { edits: [], rejectReason: found.refusal };
    const edits = found.places.map((place) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: { range: rangeOf(model, place), text: place.prefix + name + place.suffix },
    }));
    return { edits };
  },
};
