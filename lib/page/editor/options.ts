import type { editor } from "monaco-editor/editor";

/** The font, line height and gutter match `.listing` in the stylesheets, so nothing moves when the editor arrives. */
export const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: "Code editor. Press Escape to leave it.",
  automaticLayout: true,
  fontFamily: "var(--font-code)",
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  padding: { top: 12, bottom: 12 },
  detectIndentation: false,
  tabSize: 2,
  minimap: { enabled: false },
  guides: { indentation: false },
  folding: false,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  // U+2028 and U+2029 are legal in a string, and part of its value.
  unusualLineTerminators: "off",
  wordBasedSuggestions: "off",
  wrappingIndent: "indent",
  suggest: { showInlineDetails: true },
  gotoLocation: { multipleDefinitions: "goto" },
  // At either end, the wheel goes on to scroll the page.
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
};
