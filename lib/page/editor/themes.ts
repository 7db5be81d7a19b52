import type { Monaco } from "./monaco-types";

// Monaco cannot read CSS variables. These match the --code-* colours in app/styles/tokens.css.
const PALETTES = {
  light: {
    base: "vs",
    text: "1d2530",
    page: "ffffff",
    line: "f4f6f8",
    selected: "cdecf2",
    keyword: "a1267d",
    string: "1a6e3c",
    number: "9a4a00",
    type: "0b6478",
    function: "3446b5",
    comment: "5c6875",
  },
  dark: {
    base: "vs-dark",
    text: "dde4ec",
    page: "12171e",
    line: "1a212a",
    selected: "1b4652",
    keyword: "ec9ad0",
    string: "8fd6a4",
    number: "f2b880",
    type: "74d3e4",
    function: "a9b8ff",
    comment: "93a0af",
  },
} as const;

export const themeName = (scheme: string): string => `chainlens-${scheme}`;

export function defineThemes(monaco: Monaco): void {
  for (const [scheme, palette] of Object.entries(PALETTES)) {
    const { base, text, page, line, comment } = palette;
    const coloured = ["keyword", "string", "number", "type", "function", "comment"] as const;
    monaco.editor.defineTheme(themeName(scheme), {
      base,
      inherit: false,
      rules: [
        { token: "", foreground: text, background: page },
        { token: "regexp", foreground: palette.string },
        ...coloured.map((token) => ({ token, foreground: palette[token] })),
      ],
      colors: {
        "editor.background": `#${page}`,
        "editor.foreground": `#${text}`,
        "editor.lineHighlightBackground": `#${line}`,
        "editor.lineHighlightBorder": "#00000000",
        "editorLineNumber.foreground": `#${comment}`,
        "editorLineNumber.activeForeground": `#${text}`,
        "editorLineNumber.dimmedForeground": `#${comment}`,
        "editorWidget.background": `#${line}`,
        "list.activeSelectionBackground": `#${palette.selected}`,
        "list.activeSelectionForeground": `#${text}`,
        "list.highlightForeground": `#${palette.type}`,
        "list.focusHighlightForeground": `#${palette.type}`,
        focusBorder: `#${palette.type}`,
      },
    });
  }
}
