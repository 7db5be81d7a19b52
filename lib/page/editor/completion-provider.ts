import type { IPosition, languages } from "monaco-editor/editor";
import { ask, prose } from "./ask";
import { type Monaco, rangeOf, type TextModel } from "./monaco-types";

type Kind = keyof typeof languages.CompletionItemKind;

const KINDS: Record<string, Kind | undefined> = {
  method: "Method",
  function: "Function",
  "local function": "Function",
  property: "Field",
  getter: "Field",
  setter: "Field",
  class: "Class",
  "local class": "Class",
  interface: "Interface",
  type: "Interface",
  "type parameter": "TypeParameter",
  enum: "Enum",
  "enum member": "EnumMember",
  module: "Module",
  keyword: "Keyword",
  string: "Value",
};

export function completionProvider(monaco: Monaco): languages.CompletionItemProvider {
  let asked: { model: TextModel; position: IPosition } | undefined;
  return {
    triggerCharacters: [".", '"', "'"],

    async provideCompletionItems(model, position, { triggerCharacter }) {
      asked = { model, position };
      const { lineNumber, column } = position;
      const word = new monaco.Range(
        lineNumber,
        model.getWordUntilPosition(position).startColumn,
        lineNumber,
        column,
      );
      const found = await ask(
        model,
        position,
        (compiler, source, offset) => compiler.completions(source, offset, triggerCharacter),
        {
          // Monaco itself narrows the list by whatever has been typed since.
          survivesEdits: true,
        },
      );
      const suggestions = (found ?? []).map((completion) => {
        const { name, kind, sortText, insertText, replaces, deprecated, importFrom, importEdit } = completion;
        const replaced = replaces && rangeOf(model, replaces);
        const range =
          replaced?.startLineNumber === lineNumber
            ? { ...replaced, endLineNumber: lineNumber, endColumn: column }
            : word;
        return {
          // A label with parts takes the place where the signature is shown.
          label: importFrom ? { label: name, description: importFrom } : name,
          kind: monaco.languages.CompletionItemKind[KINDS[kind] ?? "Variable"],
          // Members such as `[Symbol.iterator]` are rarely the next link.
          sortText: insertText?.startsWith("[") ? `~${sortText}` : sortText,
          insertText: insertText ?? name,
          filterText: model.getValueInRange(range).startsWith(".") ? `.${name}` : name,
          range,
          additionalTextEdits: importEdit && [{ range: rangeOf(model, importEdit), text: importEdit.text }],
          tags: deprecated ? [monaco.languages.CompletionItemTag.Deprecated] : [],
        };
      });
      return { suggestions };
    },

    async resolveCompletionItem(item) {
      if (!asked || asked.model.isDisposed()) return item;
      const name = typeof item.label === "string" ? item.label : item.label.label;
      const details = await ask(
        asked.model,
        asked.position,
        (compiler, source, offset) => compiler.completionDetails(source, offset, name),
        {
          survivesEdits: true,
        },
      );
      return details
        ? {
            ...item,
            detail: details.signature.replace(/\s*\n\s*/g, " "),
            documentation: prose(details.documentation),
          }
        : item;
    },
  };
}
